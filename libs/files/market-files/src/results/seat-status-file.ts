import type { SeatStatus } from '@avantan/market';
import type { Rows } from '@avantan/tables';

export function* seatStatusRows(statuses: readonly SeatStatus[]): Rows {
  const types = statuses[0]?.reserves.map(({ type }) => type) ?? [];
  yield [
    ...['programme', 'pool', 'category', 'seats', 'filled', 'lent', 'vacant'],
    ...['opening_rank', 'last_rank', 'closing_rank'],
    ...types.flatMap((type) => [`filled:${type}`, `closing_rank:${type}`]),
  ];
  for (const status of statuses) {
    yield [
      ...[status.programme, status.pool, status.category, status.seats, status.filled, status.lent, status.vacant],
      ...[status.openingRank, status.lastRank, status.closingRank],
      ...status.reserves.flatMap(({ filled, closingRank }) => [filled, closingRank]),
    ];
  }
}
