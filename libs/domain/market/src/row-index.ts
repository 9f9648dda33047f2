import { type Applicant, rankOn } from './applicant';
import { Gates, type RowGate } from './gates';
import { typeKey } from './horizontal-type';
import type { Pool, Programme } from './programme';
import type { Reserves } from './reserves';
import type { PoolRef, Seat, SeatRow } from './seat-row';

/** A pool's seats under one category, whether or not the seat file lists any; or the twin of such a row. */
export interface MatrixRow extends Seat {
  /** Pool index × number of categories + category index. A twin's is its row's plus the number of rows. */
  readonly index: number;
  readonly programmeIndex: number;
  readonly poolIndex: number;
  /** `OPEN` is 0. */
  readonly categoryIndex: number;
  readonly seats: number;
  readonly reserves: Reserves;
  readonly gate: RowGate;
  readonly meritList: string;
  /** Of its merit list, in `SeatMatrix.meritLists`. */
  readonly listIndex: number;
  readonly listed: SeatRow | undefined;
  /** Its place in the seat file. An unlisted row's is past the end. */
  readonly position: number;
  /** A twin has no seats and no reserves, and shows under its row's name. Ladders lead to it under `inherited: last`. */
  readonly isTwin: boolean;
}

/** What the index needs of the seat matrix that has it. */
interface Matrix {
  readonly rows: readonly SeatRow[];
  readonly programmes: readonly Programme[];
  readonly pools: readonly Pool[];
  readonly categories: readonly string[];
  readonly meritLists: readonly string[];
  readonly types: ReadonlyMap<string, string>;
  programme(id: string): Programme | undefined;
  pool(pool: PoolRef): Pool | undefined;
  categoryIndex(name: string): number | undefined;
}

const NO_RESERVES: Reserves = {};

/** Every row of a seat matrix, numbered. An unlisted row has no seats, and the terms of its pool's first row. */
export class RowIndex {
  readonly rows: readonly MatrixRow[];
  readonly gates: Gates;
  readonly listIndexes: ReadonlyMap<string, number>;
  /** Every type that has a reserve column or that a row is only for, by key, with its spelling. */
  readonly namedTypes: ReadonlyMap<string, string>;

  private readonly tried: (readonly MatrixRow[] | undefined)[] = [];
  private doubled?: readonly MatrixRow[];

  constructor(private readonly seats: Matrix) {
    const positions = new Map(seats.rows.map((row, position) => [row, position]));
    this.gates = new Gates(seats.programmes.length);
    this.listIndexes = new Map(seats.meritLists.map((list, index) => [list, index]));
    this.rows = seats.pools.flatMap((pool) => this.rowsOf(pool, positions));
    const asked = this.gates.all.flatMap(({ onlyFor }) =>
      onlyFor.flat().map(({ tag }) => [typeKey(tag), tag] as const),
    );
    this.namedTypes = new Map([...asked, ...seats.types]);
  }

  get withTwins(): readonly MatrixRow[] {
    const { rows } = this;
    return (this.doubled ??= rows.concat(
      rows.map((row) => ({ ...row, index: rows.length + row.index, seats: 0, reserves: NO_RESERVES, isTwin: true })),
    ));
  }

  twinOf(row: MatrixRow): MatrixRow {
    return this.withTwins[this.rows.length + row.index]!;
  }

  /** The row whose name this one shows under: itself, unless it is a twin. */
  namesakeOf(row: MatrixRow): MatrixRow {
    return this.rows[row.index % this.rows.length]!;
  }

  at(seat: Seat): MatrixRow | undefined {
    const [pool, category] = [this.seats.pool(seat), this.seats.categoryIndex(seat.category)];
    return pool && category !== undefined ? this.rows[pool.index * this.seats.categories.length + category] : undefined;
  }

  /** In the order in which a choice tries them. */
  triedAt({ index, pools }: Programme): readonly MatrixRow[] {
    const { length } = this.seats.categories;
    return (this.tried[index] ??= this.rows
      .slice(pools[0]!.index * length, (pools.at(-1)!.index + 1) * length)
      .sort(triedFirst));
  }

  /** Her category is not looked at. To ask of several rows, find her credentials once. */
  isEligible(
    applicant: Omit<Applicant, 'id' | 'category'>,
    row: MatrixRow,
    credentials = this.gates.credentialsOf(applicant),
  ): boolean {
    return rankOn(applicant, row.meritList) !== undefined && credentials.passes(row.gate.index);
  }

  private rowsOf(pool: Pool, positions: ReadonlyMap<SeatRow | undefined, number>): MatrixRow[] {
    const { seats } = this;
    const programmeIndex = seats.programme(pool.programme)!.index;
    const places = pool.rows.map((row) => positions.get(row) ?? seats.rows.length);
    const first = seats.rows[Math.min(...places)]!;
    return pool.rows.map((listed, categoryIndex) => {
      const { requires, onlyFor, meritList } = listed ?? first;
      return {
        programme: pool.programme,
        pool: pool.name,
        category: seats.categories[categoryIndex]!,
        index: pool.index * seats.categories.length + categoryIndex,
        programmeIndex,
        poolIndex: pool.index,
        categoryIndex,
        seats: listed?.seats ?? 0,
        reserves: listed?.reserves ?? NO_RESERVES,
        gate: this.gates.add(requires, onlyFor),
        meritList,
        listIndex: this.listIndexes.get(meritList)!,
        listed,
        position: places[categoryIndex]!,
        isTwin: false,
      };
    });
  }
}

/** Later than any `try_order`. */
const UNORDERED = Number.MAX_SAFE_INTEGER;

/** By `try_order`; without it, and among equals, `OPEN` before another category, then pools in file order. */
export function triedFirst(one: Pick<MatrixRow, 'listed' | 'categoryIndex' | 'poolIndex'>, other: typeof one): number {
  return (
    (one.listed?.tryOrder ?? UNORDERED) - (other.listed?.tryOrder ?? UNORDERED) ||
    Math.sign(one.categoryIndex) - Math.sign(other.categoryIndex) ||
    one.poolIndex - other.poolIndex
  );
}
