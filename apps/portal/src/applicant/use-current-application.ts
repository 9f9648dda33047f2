import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useLocation } from 'wouter';
import { currentRound, useCounselling } from '../public/counselling';
import { type Application, useApplicationQuery } from './application';

/** Her status changes with no act of hers, so it is read again on each page, and when a round opens, closes or moves. */
export function useCurrentApplication(): UseQueryResult<Application | null> {
  const query = useApplicationQuery();
  const { refetch } = query;
  const [path] = useLocation();
  const round = currentRound(useCounselling());
  const window = [round?.number, round?.state === 'OPEN', round?.opensAt, round?.closesAt].join();
  useEffect(() => void refetch({ cancelRefetch: false }), [refetch, path, window]);
  return query;
}
