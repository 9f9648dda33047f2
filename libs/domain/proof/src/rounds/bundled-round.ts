import type { Market, Seat } from '@avantan/market';
import type { Chain, Link } from '../chain';
import type { RoundRecord } from '../formats/record';
import type { Publication } from '../formats/signed';

export interface Signed {
  readonly statement: Link<Publication>;
  /** It ends with the statement. */
  readonly chain: Chain;
}

export type Fate = Pick<RoundRecord, 'seat' | 'lostFor' | 'left'>;

/** What a sound bundle leaves for checking it against its neighbours. Its market is too large to keep. */
export interface BundledRound extends Pick<Market, 'holders' | 'lending' | 'rulebook' | 'stage'> {
  readonly folder: string;
  readonly anonymous: boolean;
  readonly counselling: string;
  readonly round: number;
  readonly kind: string;
  readonly cutOff: string;
  readonly signed?: Signed;
  readonly allotments: ReadonlyMap<string, Seat>;
  /** Those of granted.csv, which can come after the cut-off. */
  readonly grants: ReadonlyMap<string, Seat>;
  readonly spareRows: readonly Seat[];
  /** Undefined if it has no records. */
  readonly roll?: ReadonlyMap<string, Fate>;
}
