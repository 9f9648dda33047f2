import { v } from '../language/vocabulary.words';
import type { Counselling } from '../public/counselling';
import { w } from './settings.words';

/** The settings that no rulebook overrides. */
export function settingFacts(policy: Counselling['policy']): [label: string, value: string][] {
  return [
    [w.silence, w[policy.silence]],
    [w.edits, w[`${policy.editsBetweenRounds}`]],
    [w.tieSeed, policy.tieSeed ?? v.none],
    [w.hideRanks, policy.hideRanksBelow ? w.hiddenBelow(policy.hideRanksBelow) : w.noneHidden],
  ];
}
