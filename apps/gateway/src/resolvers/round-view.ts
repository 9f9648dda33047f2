import type { Round } from '@avantan/counselling';
import type { Caller } from '../caller';
import type { RoundType } from '../schema/counselling';

/** Whether the round has a result that this caller may see. */
export function showsResult(round: Round, counselling: string, caller: Caller): boolean {
  return round.state === 'PUBLISHED' || (round.state === 'ALLOCATED' && caller.may('readUnpublished', { counselling }));
}

export function roundView(round: Round, counselling: string, caller: Caller): RoundType {
  const summary = showsResult(round, counselling, caller) ? round.summary : null;
  return {
    ...round,
    failure: caller.may('readUnpublished', { counselling }) ? round.failure : null,
    summary,
    digest: summary?.digest ?? null,
    anonymousDigest: summary?.anonymousDigest ?? null,
  };
}
