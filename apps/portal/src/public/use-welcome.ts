import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { WelcomeDocument, type WelcomeQuery } from '../api/generated';
import { request } from '../api/request';
import { useSession } from '../session/sessions';

/** An operator also sees the counsellings that are not listed. */
export function useWelcome(): UseQueryResult<WelcomeQuery> {
  const operator = useSession('operator');
  const token = operator?.hasExpired ? undefined : operator?.token;
  return useQuery({ queryKey: ['welcome', token], queryFn: () => request(WelcomeDocument, {}, token) });
}
