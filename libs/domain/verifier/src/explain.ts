import { type Applicant, type Market, meets, OBC, OPEN, reservesByKey, type Seat, tagKey } from '@avantan/market';
import { responseKeeps, walkChoices } from './contract-list';
import { type Cause, inWords } from './miss';
import { type SeatGiven, Seating } from './seating';
import { type Slot, Terms } from './terms';

/** A contract that she prefers to her seat, and why she does not have it. It tells nothing of who does. */
export type Miss = Seat & Cause & { readonly choice: number; readonly message: string };

export interface Explanation {
  readonly applicant: string;
  readonly seat: Seat | null;
  /** In her order. `choice` counts from 1. */
  readonly misses: readonly Miss[];
}

/** Explains a sound result. It needs nobody's list but that of the applicant who asks. */
export class Explainer {
  private readonly terms: Terms;
  private readonly seating: Seating;

  constructor(market: Omit<Market, 'choices'>, allotments: readonly SeatGiven[]) {
    this.terms = new Terms(market);
    this.seating = Seating.of(this.terms, allotments);
  }

  /** Undefined if she is not in the market. */
  explain(id: string, codes: Uint32Array): Explanation | undefined {
    const applicant = this.terms.indexOf(id);
    if (applicant === undefined) return undefined;
    const own = this.seating.slots[applicant];
    const misses = new Map<Slot, Miss>();
    walkChoices(this.terms, applicant, codes, (slot, place) => {
      if (slot === own) return true;
      if (misses.has(slot)) return false;
      const cause = this.barrier(applicant, slot) ?? this.competition(applicant, slot);
      misses.set(slot, { choice: place + 1, ...slot.seat, ...cause, message: inWords(cause, slot.seat.category) });
      return false;
    });
    return { applicant: id, seat: own?.seat ?? null, misses: [...misses.values()] };
  }

  /** What kept her from competing at all. */
  private barrier(applicant: number, slot: Slot): Cause | undefined {
    const { seats, applicants } = this.terms.market;
    const person = applicants[applicant]!;
    const { pool, seat } = slot;
    if (this.terms.rankOf(applicant, slot) === undefined) return { reason: 'NOT_RANKED', meritList: pool.meritList };
    const requirement = unmetRequirement(person, slot);
    if (requirement) return { reason: 'NOT_ELIGIBLE', requirement };
    if (seat.category !== OPEN && seat.category !== seats.category(person.category ?? OPEN))
      return { reason: 'NOT_DISCLOSED' };

    const holder = this.terms.holders[applicant];
    const isLeftOut = holder && !responseKeeps(holder, seats.programme(seat.programme)!, seats);
    return isLeftOut ? { reason: 'LEFT_OUT_BY_RESPONSE', response: holder.response } : undefined;
  }

  private competition(applicant: number, slot: Slot): Cause {
    const { terms, seating } = this;
    if (slot.seats === 0 && seating.capacity(slot) === 0) return { reason: 'NO_SEATS' };

    const intake = seating.intake(slot);
    const { merit, profile } = terms.member(applicant, slot);
    const rival = intake.contest(profile)?.rival;
    const ranks = {
      rank: terms.rankOf(applicant, slot)!,
      neededRank: rival ? terms.rankOf(rival.applicant, slot)! : null,
    };
    const below = [...intake.members].filter((member) => member.merit > merit);

    if (below.some(({ isGuaranteed }) => !isGuaranteed)) {
      // All the reserves that she lacks are named, so that this tells nothing of which types those seated have.
      const lacking = [...reservesByKey(terms.market.seats.row(slot.seat)!.reserves).keys()].filter(
        (type) => !profile.includes(type),
      );
      return { reason: 'RESERVE', ...ranks, reserves: lacking.map((type) => terms.market.seats.types.get(type)!) };
    }
    const lostToLoan = slot.seat.category === OBC && seating.borrowed(slot) > 0;
    return { reason: below.length > 0 || lostToLoan ? 'GUARANTEE' : 'OUTRANKED', ...ranks };
  }
}

/** The clauses that she does not meet, as the seat file writes them. */
function unmetRequirement({ tags }: Applicant, { pool }: Slot): string {
  const keys = new Set(tags.map(tagKey));
  const unmet = pool.requirement.filter((clause) => !meets([clause], keys));
  return unmet.map((clause) => clause.map(({ tag, wanted }) => (wanted ? tag : `!${tag}`)).join('|')).join(';');
}
