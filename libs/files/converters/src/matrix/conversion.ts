import { checkSeats, SeatMatrix, type SeatRow } from '@avantan/market';
import { type FileReading, type Findings, reportAtLines, type Row, type Source } from '@avantan/tables';

export interface Conversion {
  readonly seats: SeatMatrix;
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
}

/** A row of seats.csv, and the line of the authority's file that gave it. */
export type ConvertedRow = SeatRow & { readonly line: number };

/** Holds the result to the rules of seats.csv, so that whatever `convert` writes, `allocate` reads. */
export function toConversion(source: Source, converted: readonly ConvertedRow[], findings: Findings): Conversion {
  const { problems, warnings, readings } = findings;
  if (problems.isEmpty && converted.length === 0) {
    problems.add(`${source.name}: the file has no seats. Add a row for each programme.`);
  }
  problems.throwIfAny();

  const lines: number[] = [];
  const rows = converted.map(({ line, ...row }) => {
    lines.push(line);
    return row;
  });
  checkSeats(rows, reportAtLines(source, lines, problems));
  problems.throwIfAny();
  return { seats: new SeatMatrix(rows), warnings, readings };
}

/** NaN, with a report, if it is no number. Among other numbers a blank is 0, but as a row's only one it may be an oversight. */
export function seatsIn(row: Row, column: number, isAlone: boolean): number {
  return (isAlone && row.text(column) === '' ? row.whole(column, 0) : row.count(column)) ?? NaN;
}

export function sumOf(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}
