import type { RoundFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { useCounselling } from './counselling';

/** The API's `number` counts every round. People count mock rounds and spot rounds apart. */
export function roundName({ kind, ordinal }: Pick<RoundFragment, 'kind' | 'ordinal'>): string {
  return { MOCK: v.mockRound, REGULAR: v.round, FINAL: v.round, SPOT: v.spotRound }[kind](ordinal);
}

/** By the API's `number`. */
export function useRoundName(): (number: number) => string {
  return roundNamer(useCounselling().rounds);
}

/** One that is not scheduled is named as if it and those before it were to be binding. */
export function roundNamer(rounds: readonly RoundFragment[]): (number: number) => string {
  return (number) => {
    const round = rounds[number - 1];
    if (round) return roundName(round);
    const isPastFinal = rounds.some(({ kind }) => kind === 'FINAL');
    const earlier = rounds.filter(({ kind }) => (isPastFinal ? kind === 'SPOT' : kind !== 'MOCK'));
    return roundName({ kind: isPastFinal ? 'SPOT' : 'REGULAR', ordinal: earlier.length + number - rounds.length });
  };
}
