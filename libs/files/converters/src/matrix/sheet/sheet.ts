import { ABSENT, Clutter, type Fit, type GridRow, type Header, type Source } from '@avantan/tables';
import { withHeader } from './header-rows';
import { type Lexicon, namesSeats } from '../labels/lexicon';
import type { Table } from './line-rules';
import { programmeColumn } from '../columns/name-columns';
import { hasNumbers, mappedCells, type Matrix, matrixOf, seatsHeader } from './read-matrix';
import { refuseSecondTable } from './second-table';
import type { Terms } from '../labels/terms';

/** A table with its header found, and without its clutter. */
export interface Sheet {
  readonly header: Header;
  /** Of the header. */
  readonly line: number;
  readonly above: readonly GridRow[];
  readonly parts: readonly (readonly string[])[];
  readonly body: readonly GridRow[];
  readonly lexicon: Lexicon;
  /** Of all its seats. */
  readonly terms: Terms;
}

const MOST_LOWER = 3;

/** A line such as "Course, B.E." can stand above the header, which also names seats. */
export function matrixFit(source: Source): Fit {
  return (cells) => {
    const header = seatsHeader(cells, source);
    if (programmeColumn(header) === ABSENT) return 0;
    return header.cells.some(namesSeats) ? 1 : 1 - 1 / (1 + cells.filter(Boolean).length);
  };
}

export function sheetOf({ rows, terms }: Table, source: Source): Omit<Sheet, 'lexicon'> {
  const matrix = withLowerHeader(matrixOf(rows, matrixFit(source)), source);
  const { first } = matrix;
  const key = programmeColumn(seatsHeader(first.cells, source));
  const places = first.cells.map((_, column) => `column ${column + 1}`);
  const { above, line, parts, names, below } = isHeadless(first, source)
    ? {
        above: matrix.above,
        line: first.line,
        parts: places.map(() => []),
        names: places,
        below: [first, ...matrix.below],
      }
    : withHeader(matrix, key, source.map);

  const header = seatsHeader(names, source, line);
  if (key !== ABSENT) refuseSecondTable(header, above, below);
  const clutter = new Clutter(header, [key], above);
  const isHeaderAgain = (cells: readonly string[]): boolean =>
    !hasNumbers(cells) && cells.some((cell, column) => cell === names[column] && namesSeats(cell));
  const own = below.filter(
    ({ cells }) => !['furniture', 'note'].includes(clutter.kindOf(cells) ?? '') && !isHeaderAgain(cells),
  );
  return { header, line, above, parts, body: own.filter((row) => mappedCells(header, row)), terms };
}

/** A header can have numbers, as "1, 2A" has in Karnataka, but it also has a name that we know. */
function isHeadless({ cells }: GridRow, source: Source): boolean {
  const header = seatsHeader(cells, { ...source, map: undefined });
  return hasNumbers(cells) && programmeColumn(header) === ABSENT && !cells.some(namesSeats);
}

/** An upper row can say "Branch" over the branches' totals. The programmes are under the name in a row below. */
function withLowerHeader(matrix: Matrix, source: Source): Matrix {
  const { above, first, below } = matrix;
  const rows = [first, ...below];
  const end = rows.findIndex(({ cells }) => hasNumbers(cells));
  const at = rows.slice(1, Math.max(0, Math.min(end, MOST_LOWER + 1))).findIndex(({ cells }) => {
    const key = programmeColumn(seatsHeader(cells, source));
    return key !== ABSENT && cells[key] && !first.cells[key];
  });
  return at < 0
    ? matrix
    : { above: [...above, ...rows.slice(0, at + 1)], first: below[at]!, below: below.slice(at + 1) };
}
