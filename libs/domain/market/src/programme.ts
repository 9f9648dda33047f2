import type { Requirement } from './requirement';
import type { SeatRow } from './seat-row';

export interface Programme {
  readonly index: number;
  readonly id: string;
  readonly institute: string;
  readonly title: string | null;
  /** Those of all its rows. Left out if there are none. */
  readonly aliases?: readonly string[];
  /** In file order. */
  readonly pools: readonly Pool[];
}

export interface Pool {
  readonly index: number;
  readonly programme: string;
  readonly name: string;
  /** This and the merit list are those of its first row. Its other rows can have their own. */
  readonly requirement: Requirement;
  readonly meritList: string;
  /** By category index. A category with no row has no seats. */
  readonly rows: readonly (SeatRow | undefined)[];
}
