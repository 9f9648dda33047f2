import { InputError, roster, SeatMatrix, type Shares } from '@avantan/market';
import { MOST_RESERVE_COLUMNS, readTotals, SEATS_LIMIT, seatRows } from '@avantan/market-files';
import { type FileReading, Findings, overLimit, type Rows, type Source } from '@avantan/tables';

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
  const totals = await readTotals(source, findings);
  const excess = excessOf(totals.length, shares);
  if (excess)
    throw new InputError([`${source.name}: with these shares, the seat file would be ${excess}. Check the shares.`]);
  const seats = new SeatMatrix(roster(totals, shares));
  return { seats, rows: seatRows(seats), warnings: findings.warnings, readings: findings.readings };
}

/** A short list of shares multiplies the rows, and a seat file that is too large could not be read again. */
function excessOf(pools: number, { vertical, horizontal }: Shares): string | undefined {
  const [rows, types] = [pools * (Object.keys(vertical).length + 1), Object.keys(horizontal).length];
  if (types > MOST_RESERVE_COLUMNS) return overLimit(MOST_RESERVE_COLUMNS, 'reserve column');
  if (rows > SEATS_LIMIT.rows) return overLimit(SEATS_LIMIT.rows, 'row');
  return rows * types > SEATS_LIMIT.cells ? overLimit(SEATS_LIMIT.cells, 'cell') : undefined;
}
