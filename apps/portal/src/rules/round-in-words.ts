import type { RoundFragment } from '../api/generated';
import { anyOf } from '../language/lists';
import { meritListName, stepName } from '../language/names';
import { requirementInWords } from '../language/requirement-in-words';
import { v } from '../language/vocabulary.words';
import { w } from './round-rules.words';

type Round = Pick<RoundFragment, 'number' | 'kind' | 'rules'>;
type Rules = Round['rules'];

/** What a round allows, a sentence or two for each matter. Until a round has bound, nobody holds a seat and no list is locked. */
export function roundInWords({ number, kind, rules }: Round, schedule: readonly Round[]): string[] {
  const hasHolders = schedule.some((other) => other.number < number && other.kind !== 'MOCK');
  const { who, edits, freezeTop, withdrawal, steps } = rules;
  return [
    kind === 'MOCK' && w.mock,
    whoInWords(who, hasHolders),
    w[hasHolders || (edits === 'FRESH' && number > 1) ? edits : 'FREE'],
    hasHolders && who.holders && responsesInWords(rules),
    hasHolders && steps.length > 0 && w.stepsDue(steps.map(({ name }) => stepName(name)).join(', ')),
    kind !== 'MOCK' && freezeTop > 0 && w.freezes(freezeTop),
    withdrawal ? w.withdrawal : w.noWithdrawal,
  ].filter((line) => line !== false);
}

function whoInWords({ holders, meritList, firstRank, lastRank, requires }: Rules['who'], hasHolders: boolean): string {
  const list = meritListName(meritList ?? '');
  const limits = [
    hasHolders && !holders && w.noHolders,
    firstRank === null ? meritList !== null && w.onlyRanked(list) : w.onlyRanks(list, firstRank, lastRank!),
    requires && w.onlyFor(requirementInWords(requires)),
  ];
  return limits.filter(Boolean).join(' ') || w.everyone;
}

function responsesInWords({ responses, silence }: Rules): string {
  const silent = silence === 'FLOAT' && responses.includes('FLOAT') ? v.FLOAT : v.FREEZE;
  return [
    w.responses(anyOf(responses.map((each) => v[each]))),
    (['FLOAT', 'SLIDE'] as const).some((each) => !responses.includes(each)) && w.othersFreeze,
    silence === 'FORFEIT' ? w.silenceForfeits : w.silenceCountsAs(silent),
  ]
    .filter(Boolean)
    .join(' ');
}
