import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { AdmissionListDocument, type HolderFragment } from '../../api/generated';
import { allPages } from '../../api/pages';
import type { Place } from '../../desk/place-fields';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';

/** About a hundred sheets. One programme is listed whatever its size, since it cannot be divided. */
const MOST_LISTED = 3000;

export interface List {
  /** By the server's clock. */
  readonly madeAt: string;
  readonly total: number;
  /** Null if they are too many for a page. */
  readonly holders: readonly HolderFragment[] | null;
}

export function useAdmissionList(place: Place): UseQueryResult<List> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['admission-list', id, reader, place],
    queryFn: async () => {
      const { now: madeAt, counselling } = await ask(AdmissionListDocument, { id, ...place, first: 1 });
      const { total } = counselling!.admissions;
      if (total > MOST_LISTED && !place.programme) return { madeAt, total, holders: null };
      const holders = await allPages(
        async (after) =>
          (await ask(AdmissionListDocument, { id, ...place, first: 1000, after })).counselling?.admissions,
      );
      return { madeAt, total: holders.length, holders };
    },
    gcTime: 0,
    // Closing the print dialog gives the window its focus back.
    refetchOnWindowFocus: false,
  });
}
