import { type Counselling, lastPublishedRound, ordinalOf, type Round, roundNumbered } from '@avantan/counselling';
import type { Caller } from '../access/caller';
import type { RoundType } from './counselling.types';

/** Whether the round has a result that this caller may see. */
function showsResult(round: Round, counselling: string, caller: Caller): boolean {
  return round.state === 'PUBLISHED' || (round.state === 'ALLOCATED' && caller.may('readUnpublished', { counselling }));
}

/** The round with this number, or else the last published one, if this caller may see its result. */
export function shownRound(
  counselling: Counselling,
  number: number | null | undefined,
  caller: Caller,
): Round | undefined {
  const round = number == null ? lastPublishedRound(counselling) : roundNumbered(counselling, number);
  return round && showsResult(round, counselling.id, caller) ? round : undefined;
}

export type RoundView = Round & RoundType;

export function roundView(round: Round, within: Counselling, caller: Caller): RoundView {
  const counselling = within.id;
  const summary = showsResult(round, counselling, caller) ? round.summary : null;
  return {
    ...round,
    counselling,
    ordinal: ordinalOf(within, round),
    failure: caller.may('readUnpublished', { counselling }) ? round.failure : null,
    summary,
    digest: summary?.digest ?? null,
    anonymousDigest: summary?.anonymousDigest ?? null,
  };
}
