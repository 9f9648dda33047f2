import { typeKey } from '../horizontal-type';
import type { Programme } from '../programme';
import { reservesByKey } from '../reserves';
import type { SeatMatrix } from '../seat-matrix';
import type { Seat, SeatRow } from '../seat-row';
import { Largest, type Listing } from './listing';

export interface ProgrammeSeats {
  readonly programme: string;
  readonly institute: string;
  readonly title: string | null;
  readonly seats: number;
}

/** A cell of seats.csv, under the name of its column. Null where it is blank, or there is no such row. */
export interface CellChange {
  readonly column: string;
  readonly before: string | number | null;
  readonly after: string | number | null;
}

/** The largest come first. */
export interface SeatChanges {
  readonly before: number;
  readonly after: number;
  readonly added: Listing<ProgrammeSeats>;
  readonly removed: Listing<ProgrammeSeats>;
  /** In programmes that stay. A programme's own cells have an empty pool and category. */
  readonly changed: Listing<Seat & CellChange>;
}

const TERMS = [
  ['requires', 'requires'],
  ['only_for', 'onlyFor'],
  ['merit_list', 'meritList'],
  ['try_order', 'tryOrder'],
] as const;

export function seatChanges(before: SeatMatrix, after: SeatMatrix): SeatChanges {
  const changed = new Largest<Seat & CellChange>();
  for (const now of after.programmes) {
    const was = before.programme(now.id);
    if (!was) continue;
    const [old, own] = [namesOf(was), namesOf(now)];
    for (const column of ['institute', 'title', 'aliases'] as const) {
      if (old[column] === own[column]) continue;
      changed.add({ programme: now.id, pool: '', category: '', column, before: old[column], after: own[column] }, 0);
    }
    for (const row of [...rowsOf(now), ...rowsOf(was).filter((row) => !after.row(row))]) {
      const { programme, pool, category } = row;
      for (const [cell, size] of cellChanges(before.row(row), after.row(row)))
        changed.add({ programme, pool, category, ...cell }, size);
    }
  }
  return {
    before: seatsIn(before.rows),
    after: seatsIn(after.rows),
    added: programmesOnlyIn(after, before),
    removed: programmesOnlyIn(before, after),
    changed: changed.listing(),
  };
}

function namesOf({ institute, title, aliases }: Programme): Record<'institute' | 'title' | 'aliases', string | null> {
  return { institute, title, aliases: aliases?.join(';') || null };
}

/** Each comes with the number of seats that it bears on. */
function* cellChanges(was?: SeatRow, now?: SeatRow): Generator<[CellChange, number]> {
  if (was?.seats !== now?.seats) {
    const size = Math.abs((now?.seats ?? 0) - (was?.seats ?? 0));
    yield [{ column: 'seats', before: was?.seats ?? null, after: now?.seats ?? null }, size];
  }
  if (!was || !now) return;
  const types = new Map(Object.keys({ ...was.reserves, ...now.reserves }).map((type) => [typeKey(type), type]));
  for (const [key, type] of types) {
    const [before, after] = [reservesByKey(was.reserves).get(key) ?? 0, reservesByKey(now.reserves).get(key) ?? 0];
    if (before !== after) yield [{ column: `reserve:${type}`, before, after }, Math.abs(after - before)];
  }
  for (const [column, key] of TERMS) {
    const termOf = (row: SeatRow): CellChange['before'] => (row[key] === '' ? null : (row[key] ?? null));
    if (termOf(was) !== termOf(now)) yield [{ column, before: termOf(was), after: termOf(now) }, now.seats];
  }
}

function programmesOnlyIn(one: SeatMatrix, other: SeatMatrix): Listing<ProgrammeSeats> {
  const largest = new Largest<ProgrammeSeats>();
  for (const programme of one.programmes.filter(({ id }) => !other.programme(id))) {
    const seats = seatsIn(rowsOf(programme));
    largest.add({ programme: programme.id, institute: programme.institute, title: programme.title, seats }, seats);
  }
  return largest.listing();
}

function rowsOf({ pools }: Programme): SeatRow[] {
  return pools.flatMap(({ rows }) => rows.filter((row) => row !== undefined));
}

function seatsIn(rows: readonly SeatRow[]): number {
  return rows.reduce((sum, { seats }) => sum + seats, 0);
}
