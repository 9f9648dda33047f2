import { didYouMean, quote, type RoundRules, type SeatMatrix, withDefaults } from '@avantan/market';
import type { Application, StepMark, StepState } from '../application/application';
import { declined } from '../application/give-up';
import type { StepMissed } from '../application/events';
import { matrixSeat } from '../application/held-seat';
import { type Counselling, isOver } from '../counselling/counselling';
import { rulesInForce } from '../counselling/round-rules';
import { type OwnRefusal, refuseFor } from '../decision';

export type StepRule = RoundRules['steps'][number];

/** With no window to come, a step that has left the rulebook is held against nobody. */
export function stepsDue(counselling: Counselling): readonly StepRule[] {
  const { steps } = rulesInForce(counselling);
  return isOver(counselling) ? stillWritten(steps, counselling) : steps;
}

/** Those whose names the rulebook still has. */
export function stillWritten(steps: readonly StepRule[], { policy }: Counselling): StepRule[] {
  return steps.filter((step) => policy.rulebook?.rules.steps?.some(({ name }) => name === step.name));
}

/** Those that are due, then those that will be from the next window. */
export function stepsKnown(counselling: Counselling): StepRule[] {
  return [...stepsDue(counselling), ...(counselling.policy.rulebook?.rules.steps ?? []).map(withDefaults)];
}

export function stepNamed(name: string, counselling: Counselling): StepRule | OwnRefusal {
  const steps = stepsKnown(counselling);
  const names = [...new Set(steps.map((step) => step.name))];
  const hint = names.length > 0 ? didYouMean(name, names, ` Its steps are ${names.join(', ')}.`) : ' It has none.';
  return (
    steps.find((step) => step.name === name) ??
    refuseFor('BAD_USER_INPUT', 'STEP_UNKNOWN', { step: name }, `The rulebook has no step ${quote(name)}.${hint}`)
  );
}

/** Those that count for the seat that she holds now. Institutes go by today's matrix, so that renaming one undoes nothing. */
export function marksOn({ marks, seat }: Application, { name, per }: StepRule, seats: SeatMatrix): StepMark[] {
  const placeOf = (programme: string | null | undefined): string | undefined =>
    per === 'institute' ? seats.programme(programme ?? '')?.institute : (programme ?? undefined);
  const place = placeOf(seat?.programme);
  return marks.filter(
    ({ step, programme }) => step === name && (per === 'applicant' || (seat && placeOf(programme) === place)),
  );
}

export function stateOf(application: Application, step: StepRule, seats: SeatMatrix): StepState {
  return marksOn(application, step, seats).at(-1)?.state ?? 'DUE';
}

/** What these steps would cost her now. One whose query she has answered awaits the officer, and is not missed. */
export function stepsMissed(
  application: Application,
  steps: readonly StepRule[],
  seats: SeatMatrix,
): StepMissed | undefined {
  const seat = matrixSeat(application);
  const missed = seat ? steps.filter((step) => ['DUE', 'QUERIED'].includes(stateOf(application, step, seats))) : [];
  if (missed.length === 0) return undefined;
  return {
    type: 'StepMissed',
    steps: missed.map(({ name }) => name),
    missed: missed.some((step) => step.missed === 'forfeit') ? 'forfeit' : 'decline',
    ...declined(application, seat!),
  };
}
