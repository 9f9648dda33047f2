import { ABSENT, type GridRow, type Mapping, meansNone, nameKey, oneLine } from '@avantan/tables';
import { Lexicon } from '../labels/lexicon';
import { hasNumbers, type Matrix } from './read-matrix';
import { has, TYPE_KINDS } from '../labels/terms';

/** A matrix whose header, of one row or of several, is found. */
export interface HeadedMatrix {
  /** Titles, and the rows of the header. Where they come again they are passed over. */
  readonly above: readonly GridRow[];
  readonly line: number;
  /** For each column, its cell in each row of the header, with a merged cell given to all the columns under it. */
  readonly parts: readonly (readonly string[])[];
  /** The parts, joined. */
  readonly names: readonly string[];
  readonly below: readonly GridRow[];
}

const MOST_ROWS = 4;

/** `key` is a column that each row of seats fills, and so one that the header's other rows leave blank or repeat. */
export function withHeader({ above, first, below }: Matrix, key: number, map?: Mapping): HeadedMatrix {
  const lexicon = new Lexicon(map);
  const [titles, rows, body] = [[...above], [first], [...below]];
  const canJoin = (row: GridRow | undefined): row is GridRow =>
    !!row && key !== ABSENT && rows.length < MOST_ROWS && ['', first.cells[key]].includes(row.cells[key] ?? '');
  while (canJoin(body[0]) && !hasNumbers(body[0].cells) && !isNote(body[0])) rows.push(body.shift()!);
  while (canJoin(titles.at(-1)) && spans(titles.at(-1)!, rows[0]!, key, lexicon)) rows.unshift(titles.pop()!);
  // The corner above "Branch" can say what the upper row holds. Only names that repeat show that it is no title.
  const upper = titles.at(-1);
  if (
    upper &&
    rows[0] === first &&
    key !== ABSENT &&
    hasTwins(first) &&
    !hasNumbers(upper.cells) &&
    upper.cells.slice(key + 1).filter(Boolean).length > 1
  )
    rows.unshift({ ...upper, cells: upper.cells.map((cell, column) => (column > key ? cell : '')) });
  const numbering = body[0] && isNumbering(body[0]) ? body.splice(0, 1) : [];

  const parts = partsOf(rows.map(({ cells }) => cells.map((cell) => (meansNone(cell) ? '' : oneLine(cell)))));
  const names = parts.map((each) => each.filter(Boolean).join(' '));
  return { above: [...titles, ...rows, ...numbering], line: first.line, parts, names, below: body };
}

/** A title can stand anywhere, so a row above counts only if the header needs it, or it names something that we know. */
function spans({ cells }: GridRow, lower: GridRow, key: number, lexicon: Lexicon): boolean {
  if (cells[key]) return !hasNumbers(cells);
  const over = cells.slice(key + 1).filter(Boolean);
  const isKnown = (cell: string): boolean => {
    const { terms, rest } = lexicon.read(cell);
    return has(terms, 'stated') || (rest === '' && has(terms, 'category', 'total', ...TYPE_KINDS));
  };
  return over.some(isKnown) || (over.length > 0 && hasTwins(lower));
}

function hasTwins({ cells }: GridRow): boolean {
  const names = cells.filter(Boolean).map(nameKey);
  return new Set(names).size < names.length;
}

function isNote({ cells }: GridRow): boolean {
  return cells[0] !== '' && cells.filter(Boolean).length === 1;
}

/** Government tables number their columns in a row of their own. */
function isNumbering({ cells }: GridRow): boolean {
  const filled = cells.filter(Boolean);
  return filled.length > 3 && filled.every((cell, at) => cell.replace(/^[(-]|[).]$/g, '') === String(at + 1));
}

function partsOf(rows: readonly (readonly string[])[]): string[][] {
  const width = Math.max(...rows.map((cells) => cells.length));
  const parts = Array.from({ length: width }, (_, column) =>
    rows.map((cells, at) => (cells[column] === rows[at - 1]?.[column] ? '' : (cells[column] ?? ''))),
  );
  const written = parts.map((each) => [...each]);
  const usual = new Lexicon();
  const totals = [...written.keys()].filter((column) => has(usual.read(written[column]!.at(-1)!).terms, 'total'));
  // Only a merged cell's first column has its text. A total follows the last group, unless each group has one.
  const isOwnTotal = (column: number): boolean =>
    column === totals.at(-1) && (totals.length === 1 || totals.at(-2) === column - 1);

  for (let column = 1; column < width; column++) {
    const [own, left] = [parts[column]!, parts[column - 1]!];
    const depth = own.findIndex(Boolean);
    if (depth < 1 || isOwnTotal(column)) continue;
    // A cell with nothing below it is merged down, not across.
    for (let at = 0; at < depth; at++) if (left.slice(at + 1).some(Boolean)) own[at] = left[at]!;
  }
  return parts;
}
