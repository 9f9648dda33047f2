import type { Dice } from './dice';
import { type Fault, nameOf, type Phase, PHASES } from './fault';

export interface Blow {
  readonly fault: Fault;
  readonly phase: Phase;
  /** The least that a freeze lasts. */
  readonly seconds: number;
}

/** A round has one blow at the cut-off or during allocation, not both. */
export type RoundPlan = Partial<Record<'submissions' | 'closing' | 'publication', Blow>>;

/** Goes through all the items before it comes to one again. */
function deck<T>(items: readonly T[], dice: Dice) {
  let left: T[] = [];
  return () => (left.length > 0 ? left : (left = dice.shuffled(items))).pop()!;
}

/** Each with only the phases that the pattern allows. */
export function chosenFaults(mode: string, faults: readonly Fault[], only: RegExp) {
  const phasesOf = (fault: Fault) =>
    (fault.phases ?? PHASES).filter((phase) => only.test(`${mode} ${nameOf(fault)} in ${phase}`));
  return faults.map((fault) => ({ ...fault, phases: phasesOf(fault) })).filter(({ phases }) => phases.length > 0);
}

export function oneOfEachKind(faults: readonly Fault[], dice: Dice) {
  return [...new Map(dice.shuffled(faults).map((fault) => [fault.kind, fault])).values()];
}

/** Deals `count` blows over as few rounds as hold them. Each fault goes through all its phases, and all the `spells`. */
export function deal(faults: readonly Fault[], count: number, spells: readonly number[], dice: Dice) {
  const hands = faults.map((fault) => ({
    fault,
    nextPhase: deck(fault.phases ?? PHASES, dice),
    nextSpell: deck(spells, dice),
  }));
  const nextHand = deck(hands, dice);
  const rounds: RoundPlan[] = [];
  for (let dealt = 0; dealt < count; dealt++) {
    const { fault, nextPhase, nextSpell } = nextHand();
    const blow = { fault, phase: nextPhase(), seconds: fault.kind === 'freeze' ? nextSpell() : 0 };
    const slot = blow.phase === 'cut-off' || blow.phase === 'allocation' ? 'closing' : blow.phase;
    const taken = outlastsItsPhase(blow) ? ([slot, 'closing'] as const) : [slot];
    if (!rounds.some((round) => taken.every((one) => !round[one]))) rounds.push({});
    const round = rounds.find((round) => taken.every((one) => !round[one]))!;
    for (const one of taken) round[one] = blow;
  }
  return rounds;
}

/** A lost leader stays away until the round has been allocated, so it also takes the place of the next blow. */
export function outlastsItsPhase({ fault, phase }: Blow) {
  return fault.kind === 'lost leader' && phase === 'submissions';
}
