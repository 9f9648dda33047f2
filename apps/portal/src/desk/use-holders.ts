import { keepPreviousData, useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query';
import { DeskHoldersDocument, type DeskHoldersQuery, type StepCountFragment, type StepState } from '../api/generated';
import { useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';
import type { Place } from './place-fields';

export type Holder = NonNullable<DeskHoldersQuery['counselling']>['admissions']['nodes'][number];

export interface StepFilter {
  readonly step?: string;
  readonly states?: StepState[];
}

export interface HolderFilter extends Place, StepFilter {
  readonly search?: string;
}

export interface FoundHolders {
  /** The pages read so far. */
  readonly shown: readonly Holder[];
  readonly total: number;
  readonly steps: readonly StepCountFragment[];
}

export function useHolders(filter: HolderFilter): UseInfiniteQueryResult<FoundHolders> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useInfiniteQuery({
    queryKey: ['holders', id, reader, filter],
    queryFn: async ({ pageParam: after }) =>
      (await ask(DeskHoldersDocument, { id, ...filter, after })).counselling!.admissions,
    initialPageParam: null as string | null,
    getNextPageParam: ({ pageInfo }) => (pageInfo.hasNextPage ? pageInfo.endCursor : null),
    select: ({ pages }) => ({ ...pages.at(-1)!, shown: pages.flatMap(({ nodes }) => nodes) }),
    placeholderData: keepPreviousData,
    // Answers come in, and colleagues confirm, while the page is open. Reading every institute is too dear to repeat.
    refetchInterval: filter.institute ? 60_000 : false,
    refetchOnWindowFocus: !!filter.institute,
  });
}
