import type { RoundFragment } from '../api/generated';
import { csv } from '../parts/download';
import type { RankRow } from './rank-rows';
import { roundName } from './round-name';
import type { NameOfRow } from './row-name';
import type { ProgrammeName } from './use-programmes';

const COLUMNS = ['round', 'programme', 'institute', 'title', 'pool', 'category', 'type', 'seats', 'filled'];

export interface RankedProgramme extends ProgrammeName {
  readonly rows: readonly RankRow[];
}

/** In English in both languages, since a file's name travels. */
export function ranksFileName(counselling: string, { kind, ordinal }: RoundFragment): string {
  const prefix = { MOCK: 'mock-', REGULAR: '', FINAL: '', SPOT: 'spot-' }[kind];
  return `${counselling}-${prefix}round-${ordinal}-ranks.csv`;
}

interface Contents {
  readonly round: RoundFragment;
  readonly programmes: readonly RankedProgramme[];
  readonly type: string;
  readonly hasSources: boolean;
  readonly poolName: NameOfRow;
}

/** `round` and `pool` are as the API has them. The last two columns say the same in words. */
export function ranksFile({ round, programmes, type, hasSources, poolName }: Contents): Promise<Blob> {
  const sources = hasSources ? (['lent', 'inherited'] as const) : [];
  return csv([
    [...COLUMNS, 'opening_rank', 'closing_rank', ...sources, 'round_name', 'seats_for'],
    ...programmes.flatMap(({ id, institute, title, rows }) =>
      rows.map((row) => [
        ...[round.number, id, institute, title, row.pool, row.category, type],
        ...[row.seats, row.filled, row.opening, row.closing],
        ...sources.map((name) => row[name]),
        ...[roundName(round), poolName(row)],
      ]),
    ),
  ]);
}
