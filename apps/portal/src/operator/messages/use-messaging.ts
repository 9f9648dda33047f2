import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { MessagingDocument, type MessagingQuery } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';

export type Overview = NonNullable<MessagingQuery['counselling']>;

export function useMessaging(): UseQueryResult<Overview> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['messaging', id, reader],
    queryFn: async () => (await ask(MessagingDocument, { id })).counselling!,
    staleTime: 0,
    refetchInterval: ({ state: { data } }) =>
      data?.messaging.counts.some(({ state }) => state === 'WAITING') ? 5000 : 15_000,
  });
}
