import { isInherited, type MatrixRow, type Provenance, type Seat } from '@avantan/market';
import type { Intake } from './intake';
import { type Demand, placeSeats } from './place-seats';
import type { Terms } from './terms';

/** A row of an allotment, whoever made it. */
export interface SeatGiven extends Seat, Provenance {
  readonly applicant: string;
}

/** Who sits where, and the capacities that follow from it. As a demand, each row's offers are those whom it seats. */
export class Seating implements Demand {
  /** By applicant. */
  readonly rows: (MatrixRow | undefined)[];
  private readonly intakes: (Intake | undefined)[];

  constructor(readonly terms: Terms) {
    this.rows = terms.profiles.map(() => undefined);
    this.intakes = terms.rows.map(() => undefined);
  }

  /** For a result that is known to be sound, and whose inherited seats are marked. */
  static of(terms: Terms, allotments: readonly SeatGiven[]): Seating {
    const seating = new Seating(terms);
    const { index } = terms.market.seats;
    for (const given of allotments) {
      const row = index.at(given)!;
      seating.seat(terms.indexOf(given.applicant)!, terms.hasTwins && isInherited(given) ? index.twinOf(row) : row);
    }
    return seating;
  }

  intake(row: MatrixRow): Intake {
    return (this.intakes[row.index] ??= this.terms.emptyIntake(row));
  }

  seat(applicant: number, row: MatrixRow): void {
    this.rows[applicant] = row;
    this.intake(row).add(this.terms.member(applicant, row));
  }

  offers({ index }: MatrixRow): number {
    return this.intakes[index]?.size ?? 0;
  }

  guaranteed({ index }: MatrixRow): number {
    return this.intakes[index]?.guaranteed ?? 0;
  }

  /** What the row would get if it had offers without end. `offers` is for asking with other numbers in the other rows. */
  capacity(row: MatrixRow, offers = (other: MatrixRow): number => this.offers(other), keepsGuarantees = true): number {
    return this.terms.seatsGot(row, {
      offers: (other) => (other === row ? Infinity : offers(other)),
      guaranteed: (other) => (keepsGuarantees ? this.guaranteed(other) : 0),
    });
  }

  /** The same people, with nobody guaranteed. */
  unguaranteed(row: MatrixRow): Intake {
    const intake = this.terms.emptyIntake(row);
    for (const member of this.intake(row).members) intake.add({ ...member, isGuaranteed: false });
    return intake;
  }

  /** Where each inherited seat of a row came from, by applicant. Without its last link it would not choose its weakest. */
  sourcesIn(row: MatrixRow): Map<number, MatrixRow> {
    const sources = new Map<number, MatrixRow>();
    const family = this.terms.families[row.index];
    if (!family || this.offers(row) === 0) return sources;

    const { seats } = placeSeats(family, this);
    const inherited = family.links.flatMap(({ source, heir }, link) =>
      family.rows[heir] === row && source !== heir ? Array<MatrixRow>(seats[link]!).fill(family.rows[source]!) : [],
    );
    if (inherited.length === 0) return sources;
    const again = this.unguaranteed(row);
    for (const source of inherited.reverse()) sources.set(again.removeWeakest()!.applicant, source);
    return sources;
  }
}
