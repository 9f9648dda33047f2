import { type Prospectus, type Prospect as Bare, prospectsIn } from '@avantan/search';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { SLOW_TO_CHANGE } from '../../api/queries';
import { readDocument } from '../../api/request';
import { useCounselling } from '../../public/counselling';
import { useApplication, useLastResult } from '../application';
import type { Labelled } from './names/programme-lines';
import { shortNames } from './names/short-names';

export type Prospect = Bare & Labelled;

export interface Prospects {
  /** In the order of the seat matrix. */
  readonly byId: ReadonlyMap<string, Prospect>;
  readonly usualEnding: string | undefined;
}

export function useProspects(): UseQueryResult<Prospects> {
  const { id, policy } = useCounselling();
  const { category, horizontal, ranks, tags, declinedProgrammes } = useApplication();
  const seeker = { category, horizontal, ranks, tags, declinedProgrammes };
  return useQuery({
    queryKey: ['prospects', id, seeker, useLastResult(), policy.hideRanksBelow],
    queryFn: async (): Promise<Prospects> => {
      const prospectus = await readDocument<Prospectus>(`/counsellings/${id}/prospectus.json`);
      const all = prospectsIn(prospectus, seeker).map((prospect) => ({ ...prospect, id: prospect.programme }));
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
