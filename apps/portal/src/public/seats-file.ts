import type { ProgrammeSeatsFragment } from '../api/generated';
import { csv } from '../parts/download';

const COLUMNS = ['programme', 'institute', 'title', 'pool', 'requires', 'merit_list', 'category', 'seats'];

/** In the form of seats.csv, and in its order, which can decide a seat. */
export function seatsFile(programmes: readonly ProgrammeSeatsFragment[], types: readonly string[]): Promise<Blob> {
  const rows = programmes.flatMap(({ pools, ...programme }) =>
    pools.flatMap(({ name: pool, categories }) => categories.map((row) => ({ ...programme, pool, ...row }))),
  );
  rows.sort((one, other) => one.position - other.position);
  const hasOnlyFor = rows.some(({ onlyFor }) => onlyFor);
  const hasTryOrder = rows.some(({ tryOrder }) => tryOrder !== null);
  const hasAliases = programmes.some(({ aliases }) => aliases.length > 0);
  // A column would turn a type that rows are only for into a reserve, and reserves may have to nest.
  const reserved = new Set(rows.flatMap(({ reserves }) => reserves.map(({ type }) => type)));
  const columns = types.filter((type) => !hasOnlyFor || reserved.has(type));
  return csv([
    [
      ...COLUMNS,
      ...(hasOnlyFor ? ['only_for'] : []),
      ...(hasTryOrder ? ['try_order'] : []),
      ...(hasAliases ? ['aliases'] : []),
      ...columns.map((type) => `reserve:${type}`),
    ],
    ...rows.map((row) => [
      ...[row.id, row.institute, row.title, row.pool, row.requires, row.meritList, row.category, row.seats],
      ...(hasOnlyFor ? [row.onlyFor] : []),
      ...(hasTryOrder ? [row.tryOrder] : []),
      ...(hasAliases ? [row.aliases.join(';')] : []),
      ...columns.map((each) => row.reserves.find(({ type }) => type === each)?.seats ?? 0),
    ]),
  ]);
}
