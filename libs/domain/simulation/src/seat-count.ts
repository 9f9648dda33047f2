import type { Pool, SeatRow } from '@avantan/market';

export function seatsInRows(rows: readonly (SeatRow | undefined)[]): number {
  return rows.reduce((sum, row) => sum + (row?.seats ?? 0), 0);
}

export function seatsInPools(pools: readonly Pool[]): number {
  return pools.reduce((sum, pool) => sum + seatsInRows(pool.rows), 0);
}
