import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { OwnProfileDocument, type OwnProfileQuery } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';

export type OwnProfile = NonNullable<OwnProfileQuery['counselling']>;

export function useOwnProfile(): UseQueryResult<OwnProfile> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['own profile', id, reader],
    queryFn: async () => (await ask(OwnProfileDocument, { id })).counselling!,
    staleTime: 0,
  });
}
