import type { SeatRow } from '@avantan/market';

export function seatsInRows(rows: readonly SeatRow[]): number {
  return rows.reduce((sum, row) => sum + row.seats, 0);
}
