import type { Instant } from '../counselling/round';

/** What a reason can be given with. A name means the same under every reason. */
interface Values {
  /** A round's `number`. */
  readonly round: number;
  readonly at: Instant;
  /** A place in her list, from 1. */
  readonly choice: number;
  readonly programme: string;
  readonly institute: string;
  readonly title: string | null;
  /** A category, or a horizontal type. */
  readonly claim: string;
  /** Types, as the seat matrix writes them. */
  readonly onlyFor: string;
  readonly responses: readonly string[];
  readonly step: string;
  readonly count: number;
  readonly most: number;
}

const SKIPPED = ['count', 'programme', 'institute', 'title'] as const;

/**
 * Why an applicant's command is refused, or her receipt has a warning, with the values that come with each. A page puts
 * these in her language, so none is ever renamed, and none loses a value.
 */
export const REASONS = {
  NOT_ON_ROLL: [],
  ROUND_NOT_OPEN_YET: ['round', 'at'],
  ROUND_CLOSED: ['round', 'at'],
  ROUND_AWAITS_RESULT: ['round'],
  NO_ROUND_OPEN: [],
  COUNSELLING_OVER: [],
  CHANGED_ELSEWHERE: [],
  HAS_WITHDRAWN: [],
  HAS_FORFEITED: [],

  DISCLOSURE_LOCKED: [],
  DISCLOSURE_INVALID: [],
  TOO_MANY_TYPES: ['most'],
  TYPES_OVERLAP: [],
  CLAIM_NOT_ON_ROLL: ['claim'],
  CLAIM_WAS_REJECTED: ['claim'],
  SEAT_NEEDS_CLAIM: ['claim'],
  SEAT_ONLY_FOR: ['onlyFor'],

  LIST_LOCKED: [],
  LIST_PRUNE_ONLY: ['choice'],
  LIST_TOO_LONG: ['most', 'count'],
  CHOICE_DECLINED: ['choice'],
  CHOICE_UNKNOWN: ['choice'],

  NO_SEAT_HELD: [],
  SEAT_FROZEN: [],
  RESPONSE_NOT_ALLOWED: ['responses'],
  GRANT_NEEDS_NO_RESPONSE: [],
  GRANT_NOT_DECLINABLE: [],
  DECLINING_NOT_ALLOWED: [],
  LEAVING_NOT_ALLOWED: [],
  CONFIRMATION_NEEDED: [],

  STEP_UNKNOWN: ['step'],
  NO_QUERY: ['step'],
  MESSAGE_BLANK: [],

  TYPE_HAS_NO_EFFECT: ['claim'],
  SKIPPED_INELIGIBLE: SKIPPED,
  SKIPPED_UNDISCLOSED: SKIPPED,
  SKIPPED_REPEATED: SKIPPED,
  SITS_OUT_AS_HOLDER: [],
  SITS_OUT_BY_RANK: [],
  SITS_OUT_BY_TAGS: [],
} as const satisfies Record<string, readonly (keyof Values)[]>;

export type Reason = keyof typeof REASONS;

export type ValuesOf<Of extends Reason> = Pick<Values, (typeof REASONS)[Of][number]>;

/** A message in English, with all that it takes to say it in another language. */
export interface Explained {
  readonly message: string;
  readonly reason: Reason;
  readonly values: Partial<Values>;
}

export function because<Of extends Reason>(reason: Of, values: ValuesOf<Of>, message: string): Explained {
  return { message, reason, values };
}
