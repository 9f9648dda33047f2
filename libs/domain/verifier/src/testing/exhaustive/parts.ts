import type { Ladder, Reserves, SeatRow } from '@avantan/market';
import type { MarketRange } from '@avantan/oracle';
import type { Marked } from './every-allotment';
import type { Feature } from './features';

export interface Trial extends MarketRange {
  readonly marked: Marked;
  /** Each of these decides some market of the range. */
  readonly features: readonly Feature[];
  /** Stated, so that a range cannot shrink unnoticed. */
  readonly size: { readonly markets: number; readonly allotments: number };
}

/** `A` and `B` are of one institute, and `C` of another. `B` ranks the applicants in reverse. */
export function row(programme: 'A' | 'B' | 'C', category: string, seats: number, reserves: Reserves = {}): SeatRow {
  const [institute, meritList] = [programme === 'C' ? 'NIT' : 'IIT', programme === 'B' ? 'reversed' : ''];
  return { programme, institute, title: '', pool: '', requires: '', meritList, category, seats, reserves };
}

export function kind(category: string | null, ...horizontal: string[]): MarketRange['kinds'][number] {
  return { category, horizontal };
}

export const NESTED_RESERVES: Reserves[] = [{ PwD: 1 }, { PwD: 1, 'PwD/blind': 1 }, { PwD: 2, 'PwD/blind': 1 }];

const OBC_TO_OPEN: Ladder[] = [{ from: { category: 'OBC' }, to: [{ category: 'OPEN' }] }];
const FROM_ROUND_2: Ladder[] = [
  { from: { category: 'ST' }, to: [{ category: 'SC' }, { category: 'OPEN' }], from_round: 2 },
  { from: { category: 'SC' }, to: [{ category: 'ST' }], from_round: 2 },
];

export const LENDING = { counting: 'one-to-all', rulebook: { ladders: OBC_TO_OPEN } } as const;
export const LENDING_LAST = { ...LENDING, rulebook: { ...LENDING.rulebook, inherited: 'last' } } as const;
export const LENDING_ONE_TO_ONE = { ...LENDING, counting: 'one-to-one' } as const;

/** ST to SC and then `OPEN`, and SC to ST: off and on, with twins and without. */
export const RING: MarketRange['rules'] = [1, 2].flatMap((round) =>
  (['first', 'last'] as const).map((inherited) => ({
    counting: 'one-to-all',
    rulebook: { ladders: FROM_ROUND_2, inherited },
    stage: { round },
  })),
);
