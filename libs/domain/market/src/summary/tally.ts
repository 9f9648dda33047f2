import type { Listing } from './listing';

/** A count is null where the file that it needs was not given. */
export interface Total {
  readonly name: string;
  readonly seats: number | null;
  /** Those who have it: for an institute, those who chose it. */
  readonly applicants: number | null;
  /** Those whose rank, category, types and tags let them take one of its seats. Ladders are not counted. */
  readonly eligible: number | null;
}

export type Given = Readonly<Record<Exclude<keyof Total, 'name'>, boolean>>;

const MOST_LINES = 1000;

/** A line of totals, as it is counted. */
export class Line {
  seats = 0;
  applicants = 0;
  eligible = 0;
  /** Who was last counted, so that one who meets it in several rows counts once. */
  lastCounted: unknown;

  constructor(readonly name: string) {}
}

/** Lines by key, in the order and the spelling in which they were first met. */
export class Tally {
  private readonly lines = new Map<string, Line>();

  constructor(private readonly keyOf: (name: string) => string = (name) => name) {}

  of(name: string): Line {
    const key = this.keyOf(name);
    return this.lines.get(key) ?? this.lines.set(key, new Line(name)).get(key)!;
  }

  listing(given: Given): Listing<Total> {
    const first = [...this.lines.values()].slice(0, MOST_LINES).map(({ name, seats, applicants, eligible }) => ({
      name,
      seats: given.seats ? seats : null,
      applicants: given.applicants ? applicants : null,
      eligible: given.eligible ? eligible : null,
    }));
    return { count: this.lines.size, first };
  }
}
