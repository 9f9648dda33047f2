import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { RowLayoutsDocument, type RowLayoutsQuery, type SeatFragment } from '../api/generated';
import { SLOW_TO_CHANGE } from '../api/queries';
import { useLanguage } from '../language/language';
import { useApi } from '../session/signed-in';
import { useCounselling } from './counselling';
import { poolNames } from './pool-names';

type Layouts = NonNullable<RowLayoutsQuery['counselling']>['rowLayouts'];

export type NameOfRow = (row: SeatFragment) => string;

export function useRowLayouts(): UseQueryResult<Layouts> {
  const { id } = useCounselling();
  const { ask, session } = useApi();
  return useQuery({
    queryKey: ['row layouts', id],
    queryFn: async () => (await ask(RowLayoutsDocument, { id })).counselling?.rowLayouts ?? [],
    meta: { isUnchangedByCommands: session?.role !== 'operator' },
    ...SLOW_TO_CHANGE,
  });
}

/** Whom a row is for, apart from its category: "Women from outside Rajasthan". Empty where there is nothing to say. */
export function usePoolName(): NameOfRow {
  const { data: layouts, isPending } = useRowLayouts();
  const language = useLanguage();
  return useMemo(
    () => (isPending ? ({ pool }) => pool && '…' : namer(layouts ?? [])),
    // eslint-disable-next-line hooks/exhaustive-deps -- the names are in the language of the moment
    [layouts, isPending, language],
  );
}

/** A row of seats in plain words: "OBC · Women from outside Rajasthan". */
export function useRowName(): NameOfRow {
  const poolName = usePoolName();
  return useMemo(() => (row) => [row.category, poolName(row)].filter(Boolean).join(' · '), [poolName]);
}

/** A category with no row can still inherit seats, so the pool's first row stands in for it. */
export function termsOf(
  { programme, pool, category }: SeatFragment,
  layouts: Layouts,
): Layouts[number]['rows'][number] | undefined {
  const rows = layouts
    .find(({ programmes }) => programmes.includes(programme))
    ?.rows.filter((row) => row.pool === pool);
  return rows?.find(({ categories }) => categories.includes(category)) ?? rows?.[0];
}

function namer(layouts: Layouts): NameOfRow {
  const byProgramme = new Map(
    layouts.flatMap(({ programmes, rows }) => {
      const names = poolNames(rows);
      const named = rows.map((row, at) => ({ ...row, name: names[at]! }));
      return programmes.map((programme) => [programme, named] as const);
    }),
  );
  return ({ programme, pool, category }) => {
    const inPool = byProgramme.get(programme)?.filter((row) => row.pool === pool) ?? [];
    // A category with no row can still inherit seats, and a pool can have left the matrix since her round.
    const row = inPool.find(({ categories }) => categories.includes(category)) ?? inPool[0];
    return row?.name ?? (pool && `“${pool}”`);
  };
}
