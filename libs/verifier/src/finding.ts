import { describePool, quote, type Seat } from '@avantan/market';

/** Each rule, as the clause that says how a finding breaks it. */
const RULES = {
  roll: 'the seat went to someone who is not on the roll',
  'one-seat': 'the seat went to someone who has another',
  seats: 'more seats were given there than exist',
  eligibility: 'the seat went to someone who is not eligible for the pool',
  disclosure: 'the seat went to someone who has not disclosed its category',
  choice: 'the seat went to someone whose list for this round does not have it',
  guarantee: 'a holder cannot end up worse off than in the seat that she held',
  reserve: 'she would meet a reserve that is not met',
  lending: 'OBC seats go to OPEN if, and only if, the pool lends and no OBC applicant wants them',
  'over-and-above': 'she qualifies under OPEN, so she must not use up a seat of her own category',
  'no-waste': 'a seat cannot stay vacant while someone who can have it prefers it',
  'justified-envy': 'she ranks higher, and has every type that the other has',
  'blocking-contract': 'she ranks higher, and the reserves are met as well without the other',
  'applicant-optimal': 'the result is stable, but another stable one is better for her and worse for nobody',
  dereserved: 'its dereserved mark is wrong',
} as const;

export type Rule = keyof typeof RULES;

export interface Finding {
  readonly rule: Rule;
  /** Who is wronged. Null if a seat was wrongly given and nobody else has a claim to it. */
  readonly applicant: string | null;
  readonly seat: Seat;
  /** Who has the seat instead. Null if it is vacant. */
  readonly holder: string | null;
  readonly message: string;
}

export function finding(rule: Rule, applicant: string | null, seat: Seat, holder: string | null): Finding {
  const place = `under ${seat.category} in ${describePool(seat)}`;
  const instead = holder === null ? 'which is vacant' : `which ${quote(holder)} has`;
  const facts =
    applicant === null || applicant === holder
      ? `${quote(holder!)} has a seat ${place}, but`
      : `${quote(applicant)} has a claim to a seat ${place}, ${instead}:`;
  return { rule, applicant, seat, holder, message: `${facts} ${RULES[rule]}.` };
}
