import type { Choice, Lending, SeatRow } from '@avantan/market';
import fc from 'fast-check';
import { claims, type Conventions, conventions, evenly, listOf, shuffled } from './arbitrary-category';
import { disclosedCategory, quotas } from './arbitrary-pool';
import { type PlainApplicant, type PlainMarket, poolsOf } from './plain-market';

export interface MarketSize {
  readonly mostProgrammes: number;
  readonly mostPools: number;
  readonly openSeats: number[];
  readonly applicants: readonly [fewest: number, most: number];
}

/** Long chains of displacement, across pools. */
export const WIDE: MarketSize = { mostProgrammes: 3, mostPools: 2, openSeats: [0, 1, 1, 2], applicants: [6, 14] };
/** Many rivals for the same reserves. */
export const DEEP: MarketSize = { mostProgrammes: 2, mostPools: 1, openSeats: [2, 3, 4, 5], applicants: [10, 18] };
/** Small enough to try every coalition and every lie. */
export const TINY: MarketSize = { mostProgrammes: 2, mostPools: 2, openSeats: [1, 1, 2], applicants: [5, 8] };

export function firstRound(size: MarketSize): fc.Arbitrary<PlainMarket> {
  return conventions()
    .chain((rules) => fc.tuple(fc.constant(rules), seatRows(rules, size), evenly(null, null, 'lot', 'पर्ची')))
    .chain(([rules, seats, tieSeed]) =>
      fc.record({
        seats: fc.constant(seats),
        applicants: roll(rules, seats, size, tieSeed !== null),
        holders: fc.constant([]),
        lending: fc.oneof(evenly<Lending>('all', 'all', 'none'), somePools(seats)),
        counting: fc.constant(rules.counting),
        tieSeed: fc.constant(tieSeed),
      }),
    );
}

function somePools(seats: readonly SeatRow[]): fc.Arbitrary<Lending> {
  return fc.subarray(poolsOf({ seats }).map(({ programme, pool }) => ({ programme, pool })));
}

/** Shuffled, so that the order of a programme's pools is neither that of their names nor that of `OPEN` rows. */
function seatRows(rules: Conventions, size: MarketSize): fc.Arbitrary<SeatRow[]> {
  const pool = fc.record({
    requires: evenly('', '', '', '', 'female', '!home', 'home|female', 'home|!female;female|rural'),
    meritList: evenly('', '', 'arts'),
    quotas: quotas(rules, size.openSeats).filter((rows) => Object.keys(rows).length > 0),
  });
  const programme = fc.record({ institute: evenly('', 'IIT', 'IIT', 'NIT'), pools: listOf(pool, 1, size.mostPools) });
  return listOf(programme, 1, size.mostProgrammes).chain((programmes) =>
    shuffled(
      programmes.flatMap(({ institute, pools }, index) =>
        pools.flatMap(({ quotas, ...gate }, place) =>
          Object.entries(quotas).map(([category, quota]) => ({
            ...{ programme: `P${index + 1}`, institute, title: '', pool: place === 0 ? '' : `pool ${place}` },
            ...{ ...gate, category, ...quota },
          })),
        ),
      ),
    ),
  );
}

function roll(rules: Conventions, seats: SeatRow[], size: MarketSize, ties: boolean): fc.Arbitrary<PlainApplicant[]> {
  const score = fc.noBias(fc.integer({ min: 1, max: ties ? 4 : 50 }));
  const entry = fc.record({
    scores: fc.record({ '': fc.noBias(fc.option(score, { freq: 15 })), arts: fc.noBias(fc.option(score)) }),
    category: disclosedCategory.map((category) => (isKnown(category, seats) ? category : null)),
    horizontal: claims(rules),
    tags: fc.noBias(fc.subarray(['female', 'home', 'rural'])),
    choices: choices(seats),
  });
  return listOf(entry, ...size.applicants).map((entries) =>
    entries.map(({ scores, ...entry }, index) => {
      const listed = Object.entries(scores).filter(([, score]) => score !== null);
      const ranks = Object.fromEntries(listed.map(([list, score]) => [list, ties ? score! : score! * 100 + index]));
      return { id: `A${index + 1}`, ranks, ...entry };
    }),
  );
}

/** With repeats, and with categories that she may not have disclosed. */
function choices(seats: readonly SeatRow[]): fc.Arbitrary<Choice[]> {
  const programme = evenly(...new Set(seats.map(({ programme }) => programme)));
  const category = evenly(...['OPEN', 'OBC', 'OBC', 'SC', 'MBC'].filter((category) => isKnown(category, seats)));
  return listOf(fc.noBias(fc.oneof(programme, programme, fc.record({ programme, category }))), 1, 5);
}

function isKnown(category: string | null, seats: readonly SeatRow[]): boolean {
  return category !== 'MBC' || seats.some((row) => row.category === category);
}
