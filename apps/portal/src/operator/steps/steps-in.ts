import type { StepTermsFragment, TermsQuery } from '../../api/generated';

type Terms = NonNullable<TermsQuery['counselling']>;

/** Those that can be confirmed: the rulebook's, and any that an open window keeps though the rulebook has dropped it. */
export function stepsKnown({ policy, rounds }: Terms): StepTermsFragment[] {
  const current = rounds.find(({ state }) => state !== 'PUBLISHED');
  const steps = [...(current?.rules.steps ?? []), ...(policy.rules?.steps ?? [])];
  return steps.filter((step, at) => at === steps.findIndex(({ name }) => name === step.name));
}

/** Those that a release goes by: the last window's, on its terms, that the rulebook still has. */
export function stepsToRelease({ policy, rounds }: Terms): StepTermsFragment[] {
  const last = rounds.findLast(({ state }) => state !== 'SCHEDULED');
  return (last?.rules.steps ?? []).filter((step) => policy.rules?.steps.some(({ name }) => name === step.name));
}
