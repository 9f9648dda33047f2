import { pwdPoolOf, withPwdPools } from '@avantan/converters';
import { SeatMatrix, type SeatRow } from '@avantan/market';
import type { Bench } from '../bench';
import type { Figure } from '../figure';
import { against, type Run, runInTurns } from '../run-node';
import { readSeatFile, writeSeatFile } from './seat-files';

/** The matrix keeps its programmes' ids, so that the choices take as long to read as those of the main workload. */
export async function* rulebooks(bench: Bench): AsyncIterable<Figure> {
  const { seats, dir, applicants, turns } = bench.options;
  const rows = await readSeatFile(seats);
  const separate = await bench.workloadOn(await writeSeatFile(dir, 'separate', withPwdPools(rows)), applicants);
  const renamed = { ...separate, seats: await writeSeatFile(dir, 'mcc', withMccPools(rows)) };
  const { plain, ...ruled } = await runInTurns(
    {
      plain: bench.allocateCommand(await bench.workload()),
      josaa: [...bench.allocateCommand(separate, 'josaa'), '--rules', 'josaa'],
      mcc: [...bench.allocateCommand(renamed, 'mcc'), '--rules', 'mcc'],
    },
    turns,
  );
  for (const [name, run] of Object.entries(ruled)) {
    const { ratio, detail } = against(plain, run);
    yield {
      what: `allocate --rules ${name} / no rulebook`,
      ratio,
      target: { atMost: 1.3 },
      detail: `${detail}; ${seatsLentIn(run)} seats inherited`,
    };
  }
}

/**
 * Each programme's largest pool and its PwD pool take the names that MCC's first ladders look for. The others stay, and
 * pass seats between their own categories: merging them would leave a smaller market than the one it is timed against.
 */
function withMccPools(rows: readonly SeatRow[]): SeatRow[] {
  const largest = new Map<string, { name: string; seats: number }>();
  for (const { programme, name, rows: own } of new SeatMatrix(rows).pools) {
    const seats = own.reduce((sum, row) => sum + (row?.seats ?? 0), 0);
    if (seats > (largest.get(programme)?.seats ?? -1)) largest.set(programme, { name, seats });
  }
  return withPwdPools(rows).map((row) => {
    const { name } = largest.get(row.programme)!;
    return { ...row, pool: row.pool === name ? 'all' : row.pool === pwdPoolOf(name) ? 'PwD' : row.pool };
  });
}

/** The summary's last line has the seats, and those filled, lent and vacant. */
function seatsLentIn({ output }: Run): string {
  const lent = /^total +\S+ +\S+ +(\S+)/m.exec(output)?.[1];
  if (lent === undefined) throw new Error(`allocate printed no total:\n${output}`);
  return lent;
}
