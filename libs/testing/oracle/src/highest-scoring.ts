/** Scores are compared part by part, and the first difference decides. */
export function highestScoring<T>(candidates: readonly T[], scoreOf: (candidate: T) => number[]): T {
  const scored = candidates.map((candidate) => ({ candidate, score: scoreOf(candidate) }));
  return scored.reduce((best, next) => (beats(next.score, best.score) ? next : best)).candidate;
}

function beats(score: readonly number[], other: readonly number[]): boolean {
  const difference = score.findIndex((value, place) => value !== other[place]);
  return difference >= 0 && score[difference]! > other[difference]!;
}
