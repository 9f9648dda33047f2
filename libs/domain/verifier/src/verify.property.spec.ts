import { allocate } from '@avantan/engine';
import { createMarket } from '@avantan/market';
import { contractList, DEEP, evenly, firstRound, laterRound, listOf, WIDE } from '@avantan/oracle';
import fc from 'fast-check';
import type { SeatGiven } from './seating';
import { ALTERATIONS, CATEGORIES, namesSomeoneMisplaced, sampleOf } from './testing/alterations';
import { verify } from './verify';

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
        for (const { alteration, sample } of sampleOf(ALTERATIONS, picks, right, plain)) {
          tried.add(alteration);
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
