import { v } from '../language/vocabulary.words';
import type { Counselling } from '../public/counselling';
import { w } from './settings.words';

type Fact = [label: string, value: string];

/** The settings apart from those for vacant seats and for counting. */
export function settingFacts(policy: Counselling['policy']): Fact[] {
  return [[w.silence, w[policy.silence]], [w.edits, w[`${policy.editsBetweenRounds}`]], ...rankFacts(policy)];
}

/** Those of them that hold alike in every round. */
export function rankFacts(policy: Counselling['policy']): Fact[] {
  return [
    [w.tieSeed, policy.tieSeed ?? v.none],
    [w.hideRanks, policy.hideRanksBelow ? w.hiddenBelow(policy.hideRanksBelow) : w.noneHidden],
  ];
}
