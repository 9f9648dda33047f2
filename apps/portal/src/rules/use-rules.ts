import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { RulesInForceDocument, type RulesInForceQuery } from '../api/generated';
import { useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';

export type RulesInForce = NonNullable<RulesInForceQuery['counselling']>;

/** Apart from the counselling, which every page asks for each minute: a rulebook can be 100 kB long. */
export function useRules(): UseQueryResult<RulesInForce> {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['rules', id, reader],
    queryFn: async () => (await ask(RulesInForceDocument, { id })).counselling!,
    staleTime: 0,
  });
}
