import type { Applicant } from './applicant';
import { OPEN } from './category';
import { categoryIn, NO_CATEGORY, programmeIn } from './choice-table';
import { counted, quote } from './problems';
import type { SeatMatrix } from './seat-matrix';

const REASONS = {
  ineligible: 'the applicant is not eligible for any pool of the programme',
  undisclosed: 'the applicant has not disclosed the category',
  repeated: 'an earlier choice already covers it',
} as const;

type Reason = keyof typeof REASONS;

const UNDER_OPEN = 1;
const UNDER_OWN = 2;

/** Counts the choices that give their applicant no new contract. Allocation passes over them. */
export class SkippedChoices {
  private readonly tallies = new Map<Reason, { count: number; readonly first: string }>();

  constructor(private readonly seats: SeatMatrix) {}

  examine(applicant: Applicant, codes: Uint32Array): this {
    const { programmes } = this.seats;
    const eligible = this.seats.eligibility.of(applicant);
    const own = this.seats.categoryIndex(applicant.category ?? OPEN);
    const both = own ? UNDER_OPEN | UNDER_OWN : UNDER_OPEN;
    const covered = new Uint8Array(programmes.length);

    for (const code of codes) {
      const { index, id, pools } = programmes[programmeIn(code)]!;
      const category = categoryIn(code);
      const covers = category === NO_CATEGORY ? both : category === 0 ? UNDER_OPEN : category === own ? UNDER_OWN : 0;
      if (!pools.some((pool) => eligible[pool.index])) this.count('ineligible', applicant, id);
      else if (covers === 0) this.count('undisclosed', applicant, id);
      else if ((covers & ~covered[index]!) === 0) this.count('repeated', applicant, id);
      covered[index]! |= covers;
    }
    return this;
  }

  warnings(): string[] {
    return [...this.tallies].map(
      ([reason, { count, first }]) =>
        `${counted(count, 'choice')} ${count === 1 ? 'is' : 'are'} skipped because ${REASONS[reason]} (first: ${first}).`,
    );
  }

  private count(reason: Reason, applicant: Applicant, programme: string): void {
    const tally = this.tallies.get(reason);
    if (tally) tally.count++;
    else this.tallies.set(reason, { count: 1, first: `${quote(programme)} of applicant ${quote(applicant.id)}` });
  }
}
