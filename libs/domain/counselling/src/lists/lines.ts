import {
  categoryOf,
  compareIds,
  isSameCategory,
  knownSourceOf,
  lotFor,
  type MatrixRow,
  OPEN,
  programmeOf,
  rankOn,
  type Seat,
  typeKey,
  typesGivenBy,
} from '@avantan/market';
import type { Application } from '../application/application';
import { matrixSeat } from '../application/held-seat';
import type { Counselling } from '../counselling/counselling';

export interface Waiting {
  readonly applicant: string;
  /** On the row's merit list. */
  readonly rank: number;
  /** Place in her list, from 1. */
  readonly choice: number;
  readonly holds: Seat | null;
}

/** Those who would rather be in a row than where they are, by merit. */
export interface Line {
  readonly row: MatrixRow;
  /** Only those with this type. Null for everyone. */
  readonly reserve: string | null;
  /** Seats of the row that nobody holds; for a reserve, those that nobody of its type does. */
  free: number;
  readonly waiting: Waiting[];
}

/** Who is next in line for each row, as lists and responses stand. It takes a roll of any size, one application at a time. */
export class Lines {
  private readonly byRow = new Map<MatrixRow, Line[]>();
  private readonly programmes: ReadonlySet<string>;

  constructor(
    private readonly counselling: Counselling,
    programmes: readonly string[],
    private readonly longest: number,
  ) {
    this.programmes = new Set(programmes);
    const rows = counselling.seats.index.rows.filter((row) => row.seats > 0 && this.programmes.has(row.programme));
    for (const row of rows.sort(
      (one, other) => one.programmeIndex - other.programmeIndex || one.position - other.position,
    )) {
      const kept = [[null, row.seats] as const, ...Object.entries(row.reserves).filter(([, seats]) => seats > 0)];
      this.byRow.set(
        row,
        kept.map(([reserve, free]) => ({ row, reserve, free, waiting: [] })),
      );
    }
  }

  get all(): Line[] {
    return [...this.byRow.values()].flat();
  }

  add(application: Application): void {
    if (application.status !== 'ACTIVE' || application.seat?.extra) return;
    const { index } = this.counselling.seats;
    const [seat, types] = [matrixSeat(application), typesGivenBy(application.horizontal)];
    const linesOf = (row: MatrixRow | undefined): Line[] =>
      this.byRow.get(row!)?.filter(({ reserve }) => reserve === null || types.has(typeKey(reserve))) ?? [];

    if (seat) {
      // An inherited seat is one of its source's, and meets a reserve where she sits.
      const { fromPool: pool = seat.pool, fromCategory: category = seat.category } = knownSourceOf(seat);
      const ofReserves = linesOf(index.at(seat)).slice(1);
      for (const line of [...linesOf(index.at({ ...seat, pool, category })).slice(0, 1), ...ofReserves])
        line.free = Math.max(0, line.free - 1);
    }
    for (const [row, choice] of this.preferredRows(application)) {
      const waiting = { applicant: application.id, rank: rankOn(application, row.meritList)!, choice, holds: seat };
      for (const line of linesOf(row)) this.place(waiting, line.waiting);
    }
  }

  /** Each with the first choice that gives it. */
  private preferredRows(application: Application): Map<MatrixRow, number> {
    const { seats } = this.counselling;
    const { seat, response, category: own } = application;
    const [held, home] = [seat && seats.index.at(seat), seat && seats.programme(seat.programme)];
    const credentials = seats.index.gates.credentialsOf(application);
    const rows = new Map<MatrixRow, number>();
    for (const [at, choice] of [...application.choices].entries()) {
      const id = programmeOf(choice);
      const programme = this.programmes.has(id) || id === home?.id ? seats.programme(id) : undefined;
      if (!programme || (home && response === 'FREEZE' && programme !== home)) continue;
      if (home && response === 'SLIDE' && programme.institute !== home.institute) continue;
      for (const row of seats.index.triedAt(programme)) {
        const isHers = row.category === OPEN || isSameCategory(row.category, own);
        if (!isHers || !isSameCategory(categoryOf(choice) ?? row.category, row.category)) continue;
        if (row === held) return rows;
        if (!rows.has(row) && seats.index.isEligible(application, row, credentials)) rows.set(row, at + 1);
      }
    }
    return rows;
  }

  private place(one: Waiting, waiting: Waiting[]): void {
    const lot = ({ applicant }: Waiting): string => lotFor(applicant, this.counselling.policy.tieSeed);
    let at = waiting.length;
    while (at > 0 && (one.rank - waiting[at - 1]!.rank || compareIds(lot(one), lot(waiting[at - 1]!))) < 0) at--;
    if (at === this.longest) return;
    waiting.splice(at, 0, one);
    waiting.length = Math.min(waiting.length, this.longest);
  }
}
