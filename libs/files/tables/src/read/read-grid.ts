import { InputError } from '@avantan/market';
import { FileFault } from '../file-fault';
import type { Findings } from '../findings';
import type { Fit, OnCells } from './grid';
import { type FileLimit, overLimit, sizeInWords, TOP_ROWS } from '../limits';
import { readCsv } from '../csv/read-csv';
import { pathFault, sizeOf, type Source } from '../source';

/** Enough to tell the kind of file, and to hold the top of a table. */
const FIRST_CHUNK = 1 << 16;

const WORKBOOK = 'PK\x03\x04';
const OTHER_KINDS = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'a workbook of the old .xls kind, or one with a password'],
  [/^%PDF-/, 'a PDF'],
  [/^\p{Cc}\x8b/u, 'a compressed file'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|table|\?xml|meta|style|div)\b/i, 'a web page or XML, whatever its name'],
] as const;

export interface Wanted {
  readonly fit: Fit;
  readonly limit: FileLimit;
  /** What a map calls the file. */
  readonly kind?: string;
}

/** Calls `onCells` with each row of a text file or a workbook that is not blank. Its bytes decide which it is, not its name. */
export async function readGrid(
  source: Source,
  { fit, limit, kind = 'seats' }: Wanted,
  findings: Findings,
  onCells: OnCells,
): Promise<void> {
  let [rows, width] = [0, 0];
  const onCounted: OnCells = (cells, line, marks) => {
    if (++rows > limit.rows + TOP_ROWS) throw new FileFault(`the file is ${overLimit(limit.rows, 'row')}.`, line);
    if (cells.length > width) width = Math.max(width, cells.findLastIndex(Boolean) + 1);
    if (rows * width > limit.cells)
      throw new FileFault(
        `the file is ${overLimit(limit.cells, 'cell')}. Give a copy with only the columns that are needed.`,
        line,
      );
    onCells(cells, line, marks);
  };

  const rest = chunksOf(source, limit.bytes);
  try {
    const first = (await rest.next()).value ?? Buffer.of();
    const chunks = (async function* () {
      yield first;
      yield* rest;
    })();
    const start = first.toString('latin1', 0, 100);
    const [, other] = OTHER_KINDS.find(([sign]) => sign.test(start)) ?? [];
    if (other) throw new FileFault(`this is ${other}. Save its table as .xlsx or as "CSV UTF-8".`);

    if (start.startsWith(WORKBOOK))
      await (
        await import('../workbook/read-workbook')
      ).readWorkbook(chunks, { fit, kind, name: source.map?.sheetFor(kind) }, onCounted);
    else await readCsv(chunks, fit, onCounted, (warning) => findings.warnings.push(`${source.name}: ${warning}`));
  } finally {
    await rest.return();
  }
}

async function* chunksOf(source: Source, most: number): AsyncGenerator<Buffer, void> {
  const tooLarge = new FileFault(`the file is over the limit of ${sizeInWords(most)}. Check that it is the right one.`);
  if ((sizeOf(source) ?? 0) > most) throw tooLarge;
  let first: Uint8Array[] | undefined = [];
  let size = 0;
  for await (const chunk of source.bytes()) {
    if ((size += chunk.length) > most) throw tooLarge;
    if (!first) yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    else if (first.push(chunk) && size >= FIRST_CHUNK) {
      yield Buffer.concat(first);
      first = undefined;
    }
  }
  if (first) yield Buffer.concat(first);
}

/** What an error of reading says to the user. Any other error is thrown on. */
export function problemsIn(error: unknown, { name }: Source): readonly string[] {
  if (error instanceof InputError) return error.problems;
  if (error instanceof FileFault) return [`${name}${error.line ? `:${error.line}` : ''}: ${error.message}`];
  const fault = pathFault(error);
  if (fault) return [`${name}: cannot be read: ${fault}. Check the path.`];
  throw error;
}
