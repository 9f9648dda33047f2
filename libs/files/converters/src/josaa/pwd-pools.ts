import type { SeatRow } from '@avantan/market';

const PWD = 'PwD';

export function pwdPoolOf(pool: string): string {
  return `${pool}-${PWD}`;
}

/**
 * Moves the PwD reserves of a JoSAA matrix into pools of their own. A programme's ordinary pools come first, so she
 * takes a PwD seat only where her rank wins no ordinary one of that category.
 *
 * Rows of 0 seats stay, as in JoSAA's matrix. A ladder then finds its pools in every programme, and a revised matrix
 * has the same rows.
 */
export function withPwdPools<Row extends SeatRow>(rows: readonly Row[]): Row[] {
  const programmes = new Map<string, { ordinary: Row[]; pwd: Row[] }>();
  for (const row of rows) {
    if (!programmes.has(row.programme)) programmes.set(row.programme, { ordinary: [], pwd: [] });
    const { ordinary, pwd } = programmes.get(row.programme)!;
    const seats = row.reserves[PWD] ?? 0;
    ordinary.push({ ...row, seats: row.seats - seats, reserves: {} });
    pwd.push({ ...row, pool: pwdPoolOf(row.pool), onlyFor: PWD, seats, reserves: {} });
  }
  return [...programmes.values()].flatMap(({ ordinary, pwd }) => [...ordinary, ...pwd]);
}
