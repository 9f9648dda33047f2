import type { Counting, RulesFragment, Transfer } from '../api/generated';
import { stepName } from '../language/names';
import { type Ladder, ladderInWords, type LadderInWords, type Schedule } from './ladder-in-words';
import { w } from './rules.words';

/** What holds where a rulebook is silent. */
export interface Settings {
  readonly transfer: Transfer;
  readonly counting: Counting;
}

export interface RulesInWords {
  readonly ladders: readonly LadderInWords[];
  /** What the ladders leave unsaid. */
  readonly notes: readonly string[];
  /** Null where no seat is passed on. */
  readonly inherited: string | null;
  readonly counting: string;
  /** These two are left out where there is nothing to say. */
  readonly steps?: readonly string[];
  readonly ownActs?: string;
}

/** With no `settings`, a matter on which the rulebook is silent is said to be left to them. */
export function rulesInWords(rules: RulesFragment | null, settings: Settings | null, schedule: Schedule): RulesInWords {
  const ladders = rules?.ladders ?? (settings && laddersFor(settings.transfer));
  const counting = rules?.counting ?? settings?.counting;
  const passesSeats = ladders?.some(({ to }) => to.length > 0) ?? true;
  return {
    ladders: ladders?.map((ladder, at) => ladderInWords(ladder, ladders.slice(0, at), schedule)) ?? [],
    notes: !ladders ? [w.transferHolds] : passesSeats ? notesOn(ladders) : [w.nonePass],
    inherited: passesSeats ? w[rules?.inherited ?? 'FIRST'] : null,
    counting: counting ? w[counting] : w.countingHolds,
    steps: rules?.steps.length ? rules.steps.map(stepInWords) : undefined,
    ownActs:
      [rules?.claims === 'ROLL' && w.rollClaims, rules?.declining && w.declining].filter(Boolean).join(' ') ||
      undefined,
  };
}

/** The same rules, with each pool under the name that a reader is to see. */
export function withPoolsNamed(rules: RulesFragment, nameOf: (pool: string) => string): RulesFragment {
  const named = <Row extends { pool: string | null }>(row: Row): Row => ({
    ...row,
    pool: row.pool === null ? null : nameOf(row.pool),
  });
  const ladders = rules.ladders?.map((ladder) => ({ ...ladder, from: named(ladder.from), to: ladder.to.map(named) }));
  return { ...rules, ladders: ladders ?? null };
}

function stepInWords({ name, by, per, missed }: RulesFragment['steps'][number]): string {
  const cost = missed === 'FORFEIT' ? w.missedForfeits : w.missedDeclines;
  return `${w.step(stepName(name), w[`by${by}`], w[`per${per}`])} ${cost}`;
}

function laddersFor(transfer: Transfer): Ladder[] {
  if (transfer === 'NONE') return [];
  const from = { category: 'OBC', pool: null, meritList: null, programme: null, institute: null };
  return [{ from, to: [{ pool: null, category: 'OPEN' }], fromRound: 1, afterVacancy: transfer === 'BETWEEN_ROUNDS' }];
}

function notesOn(ladders: readonly Ladder[]): string[] {
  const coversAll = ladders.some(({ from }) => Object.values(from).every((value) => value === null));
  const dependsOnRound = ladders.some(({ fromRound, afterVacancy }) => fromRound !== 1 || afterVacancy);
  return [...(coversAll ? [] : [w.restStay]), w.ownProgramme, ...(dependsOnRound ? [w.mocks] : [])];
}
