import { roster, SeatMatrix, type Shares } from '@avantan/market';
import { readTotals, seatRows } from '@avantan/market-files';
import { type FileReading, Findings, type Rows, type Source } from '@avantan/tables';

export interface RosteredSeats {
  readonly seats: SeatMatrix;
  /** The same, as `seats.csv`. */
  readonly rows: Rows;
  readonly warnings: readonly string[];
  readonly readings: readonly FileReading[];
}

/** Makes a seat matrix from each programme's total. Throws an `InputError`. */
export async function rosterSeats(source: Source, shares: Shares): Promise<RosteredSeats> {
  const findings = new Findings();
  const seats = new SeatMatrix(roster(await readTotals(source, findings), shares));
  return { seats, rows: seatRows(seats), warnings: findings.warnings, readings: findings.readings };
}
