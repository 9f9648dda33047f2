import type { Reserves } from './reserves';

/** The seats of one category in one pool: a row of seats.csv. Text that is left out is empty. */
export interface SeatRow {
  readonly programme: string;
  readonly institute: string;
  readonly title: string;
  readonly pool: string;
  readonly requires: string;
  readonly meritList: string;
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
