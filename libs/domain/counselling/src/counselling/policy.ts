import type { Counting } from '@avantan/market';

export interface Policy {
  readonly transfer: 'NONE' | 'WITHIN_ROUND' | 'BETWEEN_ROUNDS';
  readonly counting: 'ONE_TO_ALL' | 'ONE_TO_ONE';
  readonly silence: 'FORFEIT' | 'FLOAT';
  readonly editsBetweenRounds: boolean;
  readonly tieSeed: string | null;
  /** Ranks that tell of a horizontal type with fewer seated than this are for operators only. It moves no seat. */
  readonly hideRanksBelow?: number;
}

export const DEFAULT_POLICY: Policy = {
  transfer: 'BETWEEN_ROUNDS',
  counting: 'ONE_TO_ALL',
  silence: 'FORFEIT',
  editsBetweenRounds: false,
  tieSeed: null,
};

/** What is left out or null stays as it is. */
export function amend(policy: Policy, changes: { readonly [Key in keyof Policy]?: Policy[Key] | null }): Policy {
  return {
    transfer: changes.transfer ?? policy.transfer,
    counting: changes.counting ?? policy.counting,
    silence: changes.silence ?? policy.silence,
    editsBetweenRounds: changes.editsBetweenRounds ?? policy.editsBetweenRounds,
    tieSeed: changes.tieSeed ?? policy.tieSeed,
    hideRanksBelow: changes.hideRanksBelow ?? policy.hideRanksBelow,
  };
}

export function countingOf(policy: Policy): Counting {
  return policy.counting === 'ONE_TO_ONE' ? 'one-to-one' : 'one-to-all';
}
