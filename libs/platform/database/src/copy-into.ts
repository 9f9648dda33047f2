import { CompiledQuery } from 'kysely';
import type { Database, Tables } from './tables';

type Cell = string | number | bigint | boolean | null | undefined;
type CellOf<Item> = (item: Item, index: number) => Cell;

const PIECE_LENGTH = 1 << 17;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const SPECIAL = /[\\\t\n\r]/g;

/** In place of a statement's parameters, the text that its `copy` reads. */
export class CopyText {
  constructor(readonly pieces: Iterable<string>) {}
}

/** One statement. Give a `json` column its text. Each row is made only when the server is ready for it, so the two work at once. */
export async function copyInto<Table extends keyof Tables, Item>(
  db: Database,
  table: Table,
  items: Iterable<Item>,
  columns: Partial<Record<keyof Tables[Table], CellOf<Item>>>,
): Promise<void> {
  const text = new CopyText(piecesOf(items, Object.values(columns) as CellOf<Item>[]));
  await db.executeQuery(CompiledQuery.raw(`copy ${table} (${Object.keys(columns).join()}) from stdin`, [text]));
}

function* piecesOf<Item>(items: Iterable<Item>, cells: readonly CellOf<Item>[]): Generator<string> {
  let [piece, row] = ['', 0];
  for (const item of items) {
    for (let at = 0; at < cells.length; at++)
      piece += escaped(cells[at]!(item, row)) + (at + 1 < cells.length ? '\t' : '\n');
    row++;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  if (piece) yield piece;
}

function escaped(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '\\N');
  // Four searches for one sign each are several times faster than a pattern, on a list of a kilobyte.
  const isPlain = !(cell.includes('\\') || cell.includes('\t') || cell.includes('\n') || cell.includes('\r'));
  return isPlain ? cell : cell.replace(SPECIAL, (sign) => ESCAPES[sign]!);
}
