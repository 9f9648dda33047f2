import { type Counting, isSameCategory, type Rulebook, TRANSFER, type WrittenRulebook } from '@avantan/market';

export interface Policy {
  /** This and `counting` hold where the rulebook does not override them. */
  readonly transfer: 'NONE' | 'WITHIN_ROUND' | 'BETWEEN_ROUNDS';
  readonly counting: 'ONE_TO_ALL' | 'ONE_TO_ONE';
  readonly silence: 'FORFEIT' | 'FLOAT';
  readonly editsBetweenRounds: boolean;
  readonly tieSeed: string | null;
  /** Ranks that tell of a horizontal type with fewer seated than this are for operators only. It moves no seat. */
  readonly hideRanksBelow?: number;
  /** Stored as it was read, so that a later release's shipped rulebook of the same name changes nothing. */
  readonly rulebook?: WrittenRulebook;
}

export const DEFAULT_POLICY: Policy = {
  transfer: 'BETWEEN_ROUNDS',
  counting: 'ONE_TO_ALL',
  silence: 'FORFEIT',
  editsBetweenRounds: false,
  tieSeed: null,
};

export const COUNTINGS = { 'one-to-all': 'ONE_TO_ALL', 'one-to-one': 'ONE_TO_ONE' } as const;

type Changes = { readonly [Key in Exclude<keyof Policy, 'rulebook'>]?: Policy[Key] | null };

/** What is left out or null stays as it is. So does an overridden setting that is sent back just as it was shown. */
export function amend(policy: Policy, changes: Changes, rulebook: WrittenRulebook | undefined): Policy {
  const shown = shownPolicy(policy);
  const { ladders, counting } = rulebook?.rules ?? {};
  return {
    transfer: ladders && changes.transfer === shown.transfer ? policy.transfer : (changes.transfer ?? policy.transfer),
    counting: counting && changes.counting === shown.counting ? policy.counting : (changes.counting ?? policy.counting),
    silence: changes.silence ?? policy.silence,
    editsBetweenRounds: changes.editsBetweenRounds ?? policy.editsBetweenRounds,
    tieSeed: changes.tieSeed ?? policy.tieSeed,
    hideRanksBelow: changes.hideRanksBelow ?? policy.hideRanksBelow,
    rulebook,
  };
}

export function countingOf({ counting, rulebook }: Policy): Counting {
  return rulebook?.rules.counting ?? (counting === 'ONE_TO_ONE' ? 'one-to-one' : 'one-to-all');
}

/** With each setting that the rulebook overrides at the value that is nearest to what it does. */
export function shownPolicy(policy: Policy): Policy {
  const ladders = policy.rulebook?.rules.ladders;
  return { ...policy, counting: COUNTINGS[countingOf(policy)], ...(ladders && { transfer: nearestTransfer(ladders) }) };
}

function nearestTransfer(ladders: NonNullable<Rulebook['ladders']>): Policy['transfer'] {
  const [lender, borrower] = [TRANSFER.from.category, TRANSFER.to[0].category];
  const ladder = ladders.find(
    ({ from, to }) =>
      isSameCategory(from.category ?? lender, lender) &&
      to.some(({ category = lender }) => isSameCategory(category, borrower)),
  );
  if (!ladder) return 'NONE';
  return ladder.after_vacancy || (ladder.from_round ?? 1) !== 1 ? 'BETWEEN_ROUNDS' : 'WITHIN_ROUND';
}
