import { join } from 'node:path';
import { InputError, SeatMatrix, type SeatRow } from '@avantan/market';
import { readSeats, seatRows } from '@avantan/market-files';
import { csvText, fileSource, Findings, writeFiles } from '@avantan/tables';

export async function readSeatFile(path: string): Promise<readonly SeatRow[]> {
  const findings = new Findings();
  const seats = await readSeats(fileSource(path), findings);
  if (!seats || !findings.problems.isEmpty) throw new InputError(findings.problems.list());
  return seats.rows;
}

/** Returns the path of the file. */
export async function writeSeatFile(folder: string, name: string, rows: readonly SeatRow[]): Promise<string> {
  await writeFiles(folder, { [`${name}.csv`]: csvText(seatRows(new SeatMatrix(rows))) });
  return join(folder, `${name}.csv`);
}
