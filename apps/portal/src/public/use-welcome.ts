import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { WelcomeDocument, type WelcomeQuery } from '../api/generated';
import { request } from '../api/request';

export function useWelcome(): UseQueryResult<WelcomeQuery> {
  return useQuery({ queryKey: ['welcome'], queryFn: () => request(WelcomeDocument, {}) });
}
