import { type Credentials, heldRows, Inheritance, type Market, type MatrixRow } from '@avantan/market';
import { Merits } from './merit-order';
import { type Profile, profileInterner } from './profile';

/** The index of the category that is for everyone. */
export const OPEN_INDEX = 0;

/** In place of a contract, for an applicant who has none. */
export const NONE = -1;

/** The contracts that a choice can stand for, programme after programme. Those of `p` start at `starts[p]`. */
export interface Tries {
  readonly starts: Int32Array;
  readonly contracts: Int32Array;
  /** The gate of each. */
  readonly gates: Int32Array;
}

/**
 * The market in numbers. An applicant is her index on the roll. A contract, given its applicant, is the index of its
 * row, which indexes flat arrays.
 */
export class Contracts {
  readonly inheritance: Inheritance;
  /** These three go by contract. */
  readonly rows: readonly MatrixRow[];
  readonly categories: Uint8Array;
  readonly lists: Int32Array;
  readonly merits: Merits;
  /** These two go by applicant. */
  readonly credentials: readonly Credentials[];
  readonly profiles: readonly Profile[];
  /** By holder: the contract that is guaranteed to her. */
  readonly held: readonly number[];

  /** By programme. */
  private readonly rowsTried: readonly (readonly MatrixRow[])[];
  private readonly tries: (Tries | undefined)[] = [];

  constructor(readonly market: Market) {
    const { seats, applicants } = market;
    const intern = profileInterner();
    this.inheritance = new Inheritance(market);
    this.rows = this.inheritance.rows;
    this.categories = new Uint8Array(this.rows.map((row) => row.categoryIndex));
    this.lists = new Int32Array(this.rows.map((row) => row.listIndex));
    this.rowsTried = seats.programmes.map((programme) => this.inheritance.triesOf(programme));
    this.merits = new Merits(market);
    this.credentials = applicants.map((applicant) => seats.index.gates.credentialsOf(applicant));
    const plain = intern([]);
    this.profiles = applicants.map(({ horizontal }) =>
      horizontal.length === 0 ? plain : intern(seats.reservedTypesOf(horizontal)),
    );
    this.held = heldRows(market, this.inheritance).map(({ index }) => index);
  }

  /** Under `OPEN` and under her own category, in the order in which she tries them. */
  triesFor(ownCategory: number): Tries {
    return (this.tries[ownCategory] ??= this.layOut(ownCategory));
  }

  private layOut(own: number): Tries {
    const [starts, contracts]: [number[], number[]] = [[0], []];
    for (const rows of this.rowsTried) {
      for (const { index, categoryIndex } of rows)
        if (categoryIndex === OPEN_INDEX || categoryIndex === own) contracts.push(index);
      starts.push(contracts.length);
    }
    const gates = contracts.map((contract) => this.rows[contract]!.gate.index);
    return { starts: new Int32Array(starts), contracts: new Int32Array(contracts), gates: new Int32Array(gates) };
  }
}
