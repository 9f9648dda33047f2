import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ProspectFragment, ProspectsDocument } from '../../api/generated';
import { allPages } from '../../api/pages';
import { SLOW_TO_CHANGE } from '../../api/queries';
import { searchText } from '../../parts/search';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { useApplication, useLastResult } from '../application';

export type Prospect = ProspectFragment & { readonly text: string };

/** By programme, in the order of the seat matrix. */
export type Prospects = ReadonlyMap<string, Prospect>;

export function useProspects(): UseQueryResult<Prospects> {
  const { id, policy } = useCounselling();
  const { category, horizontal, ranks, tags } = useApplication();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['prospects', id, reader, category, horizontal, ranks, tags, useLastResult(), policy.hideRanksBelow],
    queryFn: async (): Promise<Prospects> => {
      const all = await allPages(
        async (after) => (await ask(ProspectsDocument, { id, after })).counselling?.application?.prospects,
      );
      return new Map(
        all.map((each) => [each.programme, { ...each, text: searchText(each.programme, each.institute, each.title) }]),
      );
    },
    meta: { isUnchangedByCommands: true },
    ...SLOW_TO_CHANGE,
  });
}

export function isWithinReach({ hadRoom, closingRank, rank }: Prospect['chances'][number]): boolean {
  return hadRoom || (closingRank !== null && rank <= closingRank);
}
