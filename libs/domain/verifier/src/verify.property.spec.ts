import { allocate } from '@avantan/engine';
import { createMarket, type Market, seatOf } from '@avantan/market';
import {
  contractList,
  DEEP,
  evenly,
  firstRound,
  isSameContract,
  laterRound,
  listOf,
  type PlainMarket,
  poolsOf,
  WIDE,
} from '@avantan/oracle';
import fc from 'fast-check';
import type { SeatGiven } from './seating';
import { verify } from './verify';

type Alteration = (right: readonly SeatGiven[], market: PlainMarket) => SeatGiven[][];

const CATEGORIES = ['OPEN', 'OBC', 'SC'];

const seatsIn = (market: PlainMarket) =>
  poolsOf(market).flatMap(({ programme, pool }) => CATEGORIES.map((category) => ({ programme, pool, category })));

/** Each gives every result that is one such step from the right one. */
const ALTERATIONS: Record<string, Alteration> = {
  'two seats swapped': (right) =>
    right.flatMap((one, at) =>
      right.flatMap((other, to) =>
        to <= at || isSameContract(one, other)
          ? []
          : [right.with(at, { ...other, applicant: one.applicant }).with(to, { ...one, applicant: other.applicant })],
      ),
    ),
  'a seat dropped': (right) => right.map((_, at) => right.toSpliced(at, 1)),
  'a category changed': (right) =>
    right.flatMap((given, at) =>
      CATEGORIES.filter((category) => category !== given.category).map((category) =>
        right.with(at, { ...given, category }),
      ),
    ),
  'a mark flipped': (right) => right.map((given, at) => right.with(at, { ...given, dereserved: !given.dereserved })),
  'a seat added': (right, market) =>
    market.applicants.flatMap(({ id }) => seatsIn(market).map((seat) => [{ applicant: id, ...seat }, ...right])),
  'a seat given to someone who asked for it': (right, market) =>
    market.applicants.flatMap((applicant) =>
      contractList(applicant, market)
        .filter((wish) => !right.some((given) => given.applicant === applicant.id && isSameContract(given, wish)))
        .map((wish) => [
          ...right.filter((given) => given.applicant !== applicant.id),
          { applicant: applicant.id, ...seatOf(wish) },
        ]),
    ),
};

function namesSomeoneMisplaced(market: Market, right: readonly SeatGiven[], wrong: readonly SeatGiven[]): boolean {
  const rowsOf = (id: string | null, result: readonly SeatGiven[]) =>
    JSON.stringify(result.filter(({ applicant }) => applicant === id).map((row) => [seatOf(row), !!row.dereserved]));
  const named = verify(market, wrong).flatMap(({ applicant, holder }) => [applicant, holder]);
  return named.some((id) => rowsOf(id, right) !== rowsOf(id, wrong));
}

describe.each([
  ['a first round', fc.oneof(firstRound(WIDE), firstRound(DEEP))],
  ['a later round', fc.oneof(laterRound(WIDE), laterRound(DEEP))],
])('verify, on %s', (_, markets) => {
  it("accepts the engine's result, under both countings", () => {
    const countings = new Set<string>();
    fc.assert(
      fc.property(markets, (plain) => {
        const market = createMarket(plain);
        countings.add(market.counting);
        expect(verify(market, allocate(market).allotments)).toEqual([]);
      }),
      { numRuns: 80 },
    );
    expect(countings).toEqual(new Set(['one-to-all', 'one-to-one']));
  });

  it('rejects every alteration, and names someone whose seat or mark is wrong', () => {
    const tried = new Set<string>();
    fc.assert(
      fc.property(markets, listOf(fc.noBias(fc.nat()), 4, 4), (plain, picks) => {
        const market = createMarket(plain);
        const right = allocate(market).allotments;
        for (const [alteration, alter] of Object.entries(ALTERATIONS)) {
          const all = alter(right, plain);
          const sample = [...new Set(picks.flatMap((pick) => (all.length > 0 ? [all[pick % all.length]!] : [])))];
          if (sample.length > 0) tried.add(alteration);
          const missed = sample.filter((wrong) => !namesSomeoneMisplaced(market, right, wrong));
          expect({ alteration, missed }).toEqual({ alteration, missed: [] });
        }
      }),
      { numRuns: 30 },
    );
    expect(tried).toEqual(new Set(Object.keys(ALTERATIONS)));
  });

  it('judges any rows at all, and accepts only the right ones', () => {
    const cases = markets.chain((market) => {
      const wishes = market.applicants.flatMap((applicant) => contractList(applicant, market));
      const stray = fc.record({
        applicant: evenly('', 'constructor', ...market.applicants.map(({ id }) => id)),
        programme: evenly('P1', 'P1', 'P2', '__proto__'),
        pool: evenly('', '', 'pool 1', 'none'),
        category: evenly(...CATEGORIES, 'obc-ncl', ''),
      });
      const rows = fc.tuple(fc.shuffledSubarray(wishes), fc.array(stray)).map((parts): SeatGiven[] => parts.flat());
      return fc.tuple(fc.constant(market), rows);
    });
    const lines = (rows: readonly SeatGiven[]) =>
      rows
        .map((row) => [row.applicant, row.programme, row.pool, row.category.replace('obc-ncl', 'OBC')])
        .sort()
        .join();
    fc.assert(
      fc.property(cases, ([plain, rows]) => {
        const market = createMarket(plain);
        expect(verify(market, rows).length === 0).toBe(lines(rows) === lines(allocate(market).allotments));
      }),
      { numRuns: 50 },
    );
  });
});
