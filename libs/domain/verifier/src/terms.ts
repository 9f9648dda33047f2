import {
  type Credentials,
  familiesIn,
  type Family,
  heldRows,
  type Holder,
  type Market,
  type MatrixRow,
  OPEN,
  rankOn,
} from '@avantan/market';
import { ANY_MERIT, Intake, type Member } from './intake';
import { linksIn } from './links';
import { MeritPlaces } from './merit-places';
import { type Demand, placeSeats } from './place-seats';
import { type Profile, reservesMet } from './reserves-met';

/** All of a market but its lists, arranged for look-up. An applicant is her index on the roll. */
export class Terms {
  /** By index. Under `inherited: last`, the twins follow the rows. */
  readonly rows: readonly MatrixRow[];
  readonly hasTwins: boolean;
  /** By row. One that no link reaches has none. */
  readonly families: readonly (Family | undefined)[];
  /** By programme: its rows in the order in which a choice tries them, and then the twins that a link leads to. */
  readonly tries: readonly (readonly MatrixRow[])[];
  /** By programme, the index of its rows' merit list; if they have several, one past the last list. */
  readonly listOfProgramme: Int32Array;
  readonly merits: MeritPlaces;
  /** By applicant, the index of the category that she disclosed, or of `OPEN`. */
  readonly ownCategories: Uint8Array;
  readonly profiles: readonly Profile[];
  readonly holders: readonly (Holder | undefined)[];
  readonly heldRows: readonly (MatrixRow | undefined)[];

  private readonly indexes = new Map<string, number>();
  private readonly credentials: (Credentials | undefined)[];
  private readonly triesByCategory: (readonly (readonly MatrixRow[])[] | undefined)[] = [];

  constructor(readonly market: Omit<Market, 'choices'>) {
    const { seats, applicants } = market;
    const { index } = seats;
    this.hasTwins = market.rulebook?.inherited === 'last';
    this.rows = this.hasTwins ? index.withTwins : index.rows;
    const families = this.rows.map((): Family | undefined => undefined);
    for (const family of familiesIn(linksIn(market))) for (const row of family.rows) families[row.index] = family;
    this.families = families;
    this.tries = seats.programmes.map((programme) => {
      const rows = index.triedAt(programme);
      const twins = this.hasTwins ? rows.map((row) => index.twinOf(row)) : [];
      return [...rows, ...twins.filter((twin) => families[twin.index])];
    });
    this.listOfProgramme = Int32Array.from(this.tries, (rows) =>
      rows.every(({ listIndex }) => listIndex === rows[0]!.listIndex) ? rows[0]!.listIndex : seats.meritLists.length,
    );

    this.merits = new MeritPlaces(market);
    this.ownCategories = new Uint8Array(applicants.map(({ category }) => seats.categoryIndex(category ?? OPEN)!));
    this.credentials = applicants.map(() => undefined);
    const profiles = new Map<string, Profile>();
    this.profiles = applicants.map(({ horizontal }) => {
      const types = seats.reservedTypesOf(horizontal);
      return profiles.get(types.join(';')) ?? (profiles.set(types.join(';'), types), types);
    });
    const held = heldRows(market);
    const holders = new Map(market.holders.map(({ applicant }, at) => [applicant, at]));
    const asHolders = applicants.map(({ id }) => holders.get(id));
    this.holders = asHolders.map((at) => (at === undefined ? undefined : market.holders[at]));
    this.heldRows = asHolders.map((at) => (at === undefined ? undefined : held[at]));
    applicants.forEach(({ id }, at) => this.indexes.set(id, at));
  }

  indexOf(id: string): number | undefined {
    return this.indexes.get(id);
  }

  idOf(applicant: number): string {
    return this.market.applicants[applicant]!.id;
  }

  /** By programme: those of its tries that are under `OPEN` or under this category. */
  triesUnder(category: number): readonly (readonly MatrixRow[])[] {
    return (this.triesByCategory[category] ??= this.tries.map((rows) =>
      rows.filter(({ categoryIndex }) => categoryIndex === 0 || categoryIndex === category),
    ));
  }

  credentialsOf(applicant: number): Credentials {
    const { seats, applicants } = this.market;
    return (this.credentials[applicant] ??= seats.index.gates.credentialsOf(applicants[applicant]!));
  }

  isEligible(applicant: number, { gate, listIndex }: MatrixRow): boolean {
    return this.credentialsOf(applicant).passes(gate.index) && this.merits.on(listIndex, applicant) !== ANY_MERIT;
  }

  rankOf(applicant: number, { meritList }: MatrixRow): number | undefined {
    return rankOn(this.market.applicants[applicant]!, meritList);
  }

  /** The number of seats that a row gets. */
  seatsGot(row: MatrixRow, demand: Demand): number {
    const family = this.families[row.index];
    return family ? placeSeats(family, demand).got[family.rows.indexOf(row)]! : Math.min(row.seats, demand.offers(row));
  }

  member(applicant: number, row: MatrixRow, isGuaranteed = this.heldRows[applicant] === row): Member {
    const merit = this.merits.on(row.listIndex, applicant);
    return { applicant, merit, profile: this.profiles[applicant]!, isGuaranteed };
  }

  emptyIntake({ reserves }: MatrixRow): Intake {
    return new Intake(reservesMet(reserves, this.market.counting));
  }
}
