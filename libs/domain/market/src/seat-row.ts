import type { Reserves } from './reserves';

/** The seats of one category in one pool: a row of seats.csv. Text that is left out is empty. */
export interface SeatRow {
  readonly programme: string;
  readonly institute: string;
  readonly title: string;
  /** Other names of its programme, for search alone. Left out if there are none. */
  readonly aliases?: readonly string[];
  readonly pool: string;
  readonly requires: string;
  /** The horizontal types that she must have disclosed, written like `requires`. */
  readonly onlyFor?: string;
  readonly meritList: string;
  /** The order in which a choice tries the programme's rows, lowest first. All of its rows have one, or none. */
  readonly tryOrder?: number;
  readonly category: string;
  /** Includes the seats under reserves. */
  readonly seats: number;
  readonly reserves: Reserves;
}

export interface PoolRef {
  readonly programme: string;
  readonly pool: string;
}

export interface Seat extends PoolRef {
  readonly category: string;
}
