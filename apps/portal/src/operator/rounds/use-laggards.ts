import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import {
  type LaggardFragment,
  LaggardsDocument,
  type Matter,
  TermsDocument,
  type TermsQuery,
} from '../../api/generated';
import { allPages } from '../../api/pages';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';

interface Laggards {
  readonly terms: NonNullable<TermsQuery['counselling']>;
  readonly laggards: Partial<Record<Matter, readonly LaggardFragment[]>>;
}

/** Everyone who has one of these left to do, with the terms that say what it would cost her. */
export function useLaggards(matters: readonly Matter[]): UseQueryResult<Laggards> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['laggards', id, reader, matters],
    queryFn: async () => {
      const laggards: Laggards['laggards'] = {};
      for (const of of matters)
        laggards[of] = await allPages(
          async (after) => (await ask(LaggardsDocument, { id, of, after })).counselling?.outstanding,
        );
      return { laggards, terms: (await ask(TermsDocument, { id })).counselling! };
    },
    // It goes through the whole roll, so it is read once for each opening of a dialog.
    staleTime: 0,
    gcTime: 0,
    refetchOnWindowFocus: false,
    structuralSharing: false,
    meta: { isUnchangedByCommands: true },
  });
}
