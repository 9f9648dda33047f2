import { describePool, quote, type Seat } from '@avantan/market';

/** Each rule, as the clause that says how a finding breaks it. `her` is who is wronged; `other` has the seat. */
const RULES = {
  roll: (_, other) => `${other} is not on the roll`,
  'one-seat': (_, other) => `${other} already has a seat`,
  seats: () => 'more seats were given there than exist',
  eligibility: (_, other) => `${other} is not eligible for the pool`,
  disclosure: (_, other) => `${other} has not disclosed that category`,
  choice: (_, other) => `the list of ${other} for this round does not have it`,
  guarantee: (her) => `${her} held it, and a holder cannot end up worse off`,
  reserve: (her) => `${her} would meet a reserve that is not met`,
  lending: () => 'OBC seats go to OPEN if, and only if, the pool lends and no OBC applicant wants them',
  'over-and-above': (her) => `${her} qualifies under OPEN, so must not use up a seat of her own category`,
  'no-waste': () => 'a seat cannot stay vacant while someone who can have it prefers it',
  'justified-envy': (her, other) => `${her} ranks higher, and has every reserved type that ${other} has`,
  'blocking-contract': (her, other) => `${her} ranks higher, and as many reserves are met without ${other}`,
  'applicant-optimal': (her) =>
    `the result is stable, but another stable one is better for ${her} and worse for nobody`,
  dereserved: () => 'its dereserved mark is wrong',
} satisfies Record<string, (her: string, other: string) => string>;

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
  const [her, other] = [quote(applicant ?? ''), quote(holder ?? '')];
  const instead = holder === null ? 'which is vacant' : `which ${other} has`;
  const facts =
    applicant === null || applicant === holder
      ? `${other} has a seat ${place}, but`
      : `${her} has a claim to a seat ${place}, ${instead}:`;
  return { rule, applicant, seat, holder, message: `${facts} ${RULES[rule](her, other)}.` };
}
