import type { Claimant } from './nested-types';

export interface Rival extends Claimant {
  readonly rank: number;
  readonly guaranteed?: boolean;
}

export function byMerit<T extends Rival>(rivals: readonly T[]): T[] {
  return rivals.toSorted((one, other) => one.rank - other.rank);
}

/** Definition 5, for sets of one size. */
export function meritDominates(one: readonly Rival[], other: readonly Rival[]): boolean {
  const theirs = byMerit(other);
  const leads = byMerit(one).map(({ rank }, place) => theirs[place]!.rank - rank);
  return leads.every((lead) => lead >= 0) && leads.some((lead) => lead > 0);
}
