import type { Format, Rulebook } from '@avantan/market';
import type { Publication } from '@avantan/proof';

/** ISO 8601 in UTC to the millisecond, so that instants compare as text. */
export type Instant = string;

export type RoundKind = 'MOCK' | 'REGULAR' | 'FINAL' | 'SPOT';
export type RoundState = 'SCHEDULED' | 'OPEN' | 'CLOSED' | 'ALLOCATED' | 'PUBLISHED' | 'FAILED';

export interface Schedule {
  readonly kind: RoundKind;
  readonly publish: 'AUTOMATIC' | 'UNLESS_DOUBTFUL' | 'MANUAL';
  /** The start of its window: planned until it opens, then actual. A delay counts from here. */
  readonly opensAt: Instant;
  readonly closesAt: Instant;
  /** It opens once the round before is published, even ahead of `opensAt`. */
  readonly opensAsSoonAsItCan: boolean;
  readonly timesSetAt: Instant;
}

/** What a round's statement says that only the worker knows. */
export type Roots = Pick<Publication, 'root' | 'size' | 'closingRoot' | 'closingSize' | 'hideRanksBelow' | 'transfer'>;

export interface RoundSummary {
  /** Those still in after the cut-off, with or without choices. */
  readonly applicants: number;
  readonly seated: number;
  readonly forfeited: number;
  /** How many there are about it. Releases up to 0.4.0 left it out. */
  readonly doubts?: number;
  /** Of its digests and its bundle. Left out by the release that had only the first. */
  readonly format?: Format;
  readonly digest: string;
  readonly anonymousDigest: string;
  /** Releases up to 0.5.0 left it out. */
  readonly roots?: Roots;
}

/** The part of a rulebook that a window keeps from when it opens, so that no rule changes under an applicant's hands. */
export type WindowTerms = Pick<Rulebook, 'rounds' | 'steps'>;

interface Reopening {
  /** The cut-off that it discarded. */
  readonly closedAt: Instant;
  readonly reopenedAt: Instant;
  /** Null if it was given to a release that kept it for operators. */
  readonly reason: string | null;
}

export interface Round extends Schedule {
  readonly number: number;
  readonly state: RoundState;
  /** Null until it opens. */
  readonly terms: WindowTerms | null;
  /** The id of its cut-off: the version of the `RoundClosed` event. A reopened round gets a new one. */
  readonly cutOff: number | null;
  /** Which try at allocating this cut-off, from 1. */
  readonly attempt: number;
  readonly failure: string | null;
  readonly summary: RoundSummary | null;
  readonly allocatedAt: Instant | null;
  readonly publishedAt: Instant | null;
  /** Null unless it is published, and was signed then. */
  readonly statement: string | null;
  /** Its earlier results that were published and then annulled. */
  readonly annulments: readonly { readonly publishedAt: Instant; readonly digest: string }[];
  readonly reopenings: readonly Reopening[];
}

export function isBinding(round: Pick<Round, 'kind'>): boolean {
  return round.kind !== 'MOCK';
}

/** What names a closed round in its digest and in its bundle. */
export function roundFacts(
  counselling: string,
  round: Round,
): { counselling: string; round: number; kind: RoundKind; cutOff: Instant } {
  return { counselling, round: round.number, kind: round.kind, cutOff: round.closesAt };
}

export function later(one: Instant, other: Instant): Instant {
  return one > other ? one : other;
}
