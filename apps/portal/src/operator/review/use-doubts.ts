import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { DoubtsDocument, type DoubtsQuery, type RoundFragment } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';

export type Doubt = NonNullable<NonNullable<DoubtsQuery['counselling']>['review']>['doubts'][number];

export function useDoubts({ number: round, digest }: RoundFragment): UseQueryResult<Doubt[]> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['doubts', id, reader, digest],
    queryFn: async () => (await ask(DoubtsDocument, { id, round })).counselling?.review?.doubts ?? [],
    meta: { isUnchangedByCommands: true },
  });
}
