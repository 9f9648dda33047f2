import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ProspectFragment, ProspectsDocument } from '../../api/generated';
import { allPages } from '../../api/pages';
import { SLOW_TO_CHANGE } from '../../api/queries';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { useApplication, useLastResult } from '../application';
import type { Labelled } from './names/programme-lines';
import { shortNames } from './names/short-names';

export type Prospect = ProspectFragment & Labelled;

export interface Prospects {
  /** In the order of the seat matrix. */
  readonly byId: ReadonlyMap<string, Prospect>;
  readonly usualEnding: string | undefined;
}

export function useProspects(): UseQueryResult<Prospects> {
  const { id, policy } = useCounselling();
  const { category, horizontal, ranks, tags, declinedProgrammes } = useApplication();
  const { ask, reader } = useApi();
  const eligibility = [category, horizontal, ranks, tags, declinedProgrammes];
  return useQuery({
    queryKey: ['prospects', id, reader, eligibility, useLastResult(), policy.hideRanksBelow],
    queryFn: async (): Promise<Prospects> => {
      const all = await allPages(
        async (after) => (await ask(ProspectsDocument, { id, after })).counselling?.application?.prospects,
      );
      const { names, usualEnding } = shortNames(all);
      return { byId: new Map(all.map((each, at) => [each.id, { ...each, short: names[at]! }])), usualEnding };
    },
    meta: { isUnchangedByCommands: true },
    ...SLOW_TO_CHANGE,
  });
}

export function isWithinReach({ hadRoom, closingRank, rank }: Prospect['chances'][number]): boolean {
  return hadRoom || (closingRank !== null && rank <= closingRank);
}
