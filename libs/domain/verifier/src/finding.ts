import { describePool, describeSource, type Market, quote, type Seat, TRANSFER } from '@avantan/market';

const [LENDER, BORROWER] = [TRANSFER.from.category, TRANSFER.to[0].category];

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
  lending: () =>
    `${LENDER} seats go to ${BORROWER} if, and only if, the pool lends and no ${LENDER} applicant wants them`,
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

/** A finding before it is put into words. */
export interface Breach extends Omit<Finding, 'message'> {
  /** Where the allotment names a wrong source: the right one, or null if the seat is the row's own. */
  readonly source?: Seat | null;
  /** The seat that she claims is the one that she has, under a row that it was lent to. */
  readonly isLentToHer?: boolean;
}

export function toFinding(breach: Breach, { rulebook }: Pick<Market, 'rulebook'>): Finding {
  const { rule, applicant, seat, holder, source, isLentToHer } = breach;
  const place = `under ${seat.category} in ${describePool(seat)}`;
  const [her, other] = [quote(applicant ?? ''), quote(holder ?? '')];
  const instead =
    holder === null ? 'which is vacant' : isLentToHer ? 'which she has under another row' : `which ${other} has`;
  const facts =
    applicant === null || (applicant === holder && !isLentToHer)
      ? `${other} has a seat ${place}, but`
      : `${her} has a claim to a seat ${place}, ${instead}:`;

  let clause = RULES[rule](her, other);
  if (rule === 'lending' && rulebook?.ladders)
    clause = 'a seat goes to the first row on its ladder that has a taker, and only while that ladder is on';
  if (source !== undefined)
    clause = `its source is wrong: ${source ? `it came from ${describeSource(source, seat)}` : "it is the row's own"}`;
  return { rule, applicant, seat, holder, message: `${facts} ${clause}.` };
}
