import type { SeatStatus } from '@avantan/market';
import { formatTable } from './terminal';

const COUNTS = ['seats', 'filled', 'lent', 'vacant'] as const;

type Counts = Pick<SeatStatus, 'category' | (typeof COUNTS)[number]>;

/** A table of seats, filled, lent and vacant, for each category and in all. */
export function seatSummary(statuses: readonly Counts[]): string {
  const totals = (rows: readonly Counts[]): number[] =>
    COUNTS.map((count) => rows.reduce((sum, row) => sum + row[count], 0));
  const categories = [...new Set(statuses.map(({ category }) => category))];
  return formatTable([
    ['category', ...COUNTS],
    ...categories.map((name) => [name, ...totals(statuses.filter(({ category }) => category === name))]),
    ['total', ...totals(statuses)],
  ]);
}
