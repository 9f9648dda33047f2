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

enum State {
  UnderOpen = 1,
  UnderOwn = 2,
  Barred = 4,
}

/** Counts the choices that give their applicant no new contract. Allocation passes over them. */
export class SkippedChoices {
  private readonly tallies = new Map<Reason, { count: number; readonly first: string }>();
  /** For each answer of `seats.eligibility`, by programme: `Barred` if she is eligible for none of its pools. */
  private static readonly starts = new WeakMap<Uint8Array, Uint8Array>();
  /** By programme, for the applicant at hand: `Barred`, or the categories that her choices so far cover. */
  private readonly states: Uint8Array;

  constructor(private readonly seats: SeatMatrix) {
    this.states = new Uint8Array(seats.programmes.length);
  }

  examine(applicant: Applicant, codes: Uint32Array): this {
    const { states } = this;
    const own = this.seats.categoryIndex(applicant.category ?? OPEN);
    const both = own ? State.UnderOpen | State.UnderOwn : State.UnderOpen;
    states.set(this.startFor(applicant));

    for (let at = 0; at < codes.length; at++) {
      const programme = programmeIn(codes[at]!);
      const category = categoryIn(codes[at]!);
      const state = states[programme]!;
      const covers =
        category === NO_CATEGORY ? both : category === 0 ? State.UnderOpen : category === own ? State.UnderOwn : 0;
      if (state & State.Barred) this.count('ineligible', applicant, programme);
      else if ((covers & ~state) === 0) this.count(covers ? 'repeated' : 'undisclosed', applicant, programme);
      states[programme] = state | covers;
    }
    return this;
  }

  warnings(): string[] {
    return [...this.tallies].map(
      ([reason, { count, first }]) =>
        `${counted(count, 'choice')} ${count === 1 ? 'is' : 'are'} skipped because ${REASONS[reason]} (first: ${first}).`,
    );
  }

  private startFor(applicant: Applicant): Uint8Array {
    const eligible = this.seats.eligibility.of(applicant);
    let start = SkippedChoices.starts.get(eligible);
    if (!start) {
      const states = this.seats.programmes.map(({ pools }) =>
        pools.some(({ index }) => eligible[index]) ? 0 : State.Barred,
      );
      SkippedChoices.starts.set(eligible, (start = new Uint8Array(states)));
    }
    return start;
  }

  private count(reason: Reason, applicant: Applicant, programme: number): void {
    const tally = this.tallies.get(reason);
    if (tally) tally.count++;
    else {
      const first = `${quote(this.seats.programmes[programme]!.id)} of applicant ${quote(applicant.id)}`;
      this.tallies.set(reason, { count: 1, first });
    }
  }
}
