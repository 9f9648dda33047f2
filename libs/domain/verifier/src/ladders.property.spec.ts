import { type Allotment, codesOf, createMarket, type Seat, seatOf } from '@avantan/market';
import {
  contractList,
  contractsIn,
  contractsNamed,
  contractWon,
  DEEP,
  distinct,
  firstRoundWithLadders,
  heldWithLadders,
  isSameRow,
  LATER_ROUND_SITUATIONS,
  laterRoundWithLadders,
  type ListedContract,
  listOf,
  literalAllocation,
  offersTo,
  type PlainMarket,
  preferredTo,
  rowAt,
  rowChooses,
  situationsIn,
  SMALL,
} from '@avantan/oracle';
import fc from 'fast-check';
import { Explainer } from './explain';
import { overridesIn } from './overrides';
import type { SeatGiven } from './seating';
import { type Alteration, ALTERATIONS, namesSomeoneMisplaced, sampleOf } from './testing/alterations';
import { verify } from './verify';

const laterRounds = fc.noBias(fc.oneof(laterRoundWithLadders(SMALL), laterRoundWithLadders(DEEP)));
const markets = fc.noBias(fc.oneof(firstRoundWithLadders(SMALL), { arbitrary: laterRounds, weight: 3 }));
const picks = listOf(fc.noBias(fc.nat()), 3, 3);

const literally = (market: PlainMarket) => literalAllocation(market, heldWithLadders(market)).allotments;

const unmarked = (allotments: readonly Allotment[]): SeatGiven[] =>
  allotments.map((given) => ({ applicant: given.applicant, ...seatOf(given) }));

/** As a file has them, where a blank source is the row's own seat. */
const withSources = (allotments: readonly Allotment[]): SeatGiven[] =>
  allotments.map((given) => ({ fromPool: '', fromCategory: '', ...given }));

describe('verify, with ladders', () => {
  const WRONG_SOURCES: Record<string, Alteration> = {
    'a source left blank': (right) =>
      right.flatMap((given, at) =>
        given.dereserved ? [right.with(at, { ...given, fromPool: '', fromCategory: '' })] : [],
      ),
    'another source': (right, { seats }) =>
      right.flatMap((given, at) => {
        const source = { ...given, pool: given.fromPool!, category: given.fromCategory! };
        return seats
          .filter((row) => row.programme === given.programme && !isSameRow(row, given) && !isSameRow(row, source))
          .map(({ pool, category }) =>
            right.with(at, { ...given, dereserved: true, fromPool: pool, fromCategory: category }),
          );
      }),
    'two sources swapped': (right) =>
      right.flatMap((one, at) =>
        right.flatMap((other, to) =>
          to > at && isSameRow(one, other) && one.fromCategory !== other.fromCategory
            ? [right.with(at, { ...other, applicant: one.applicant }).with(to, { ...one, applicant: other.applicant })]
            : [],
        ),
      ),
  };

  it('accepts the literal result, with its marks or without', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(markets, (plain) => {
        const market = createMarket(plain);
        const held = heldWithLadders(plain);
        const { allotments } = literalAllocation(plain, held);
        const flagged = allotments.map((given) => ({ ...unmarked([given])[0]!, dereserved: given.dereserved }));
        for (const given of [allotments, withSources(allotments), flagged, unmarked(allotments)]) {
          expect(verify(market, given)).toEqual([]);
        }
        for (const situation of situationsIn(held, plain)) seen.add(situation);
      }),
      { numRuns: 300 },
    );
    expect(seen).toEqual(new Set(LATER_ROUND_SITUATIONS));
  });

  it.each([
    ['with marks', withSources, ALTERATIONS],
    [
      'without marks',
      unmarked,
      Object.fromEntries(Object.entries(ALTERATIONS).filter(([name]) => name !== 'a mark flipped')),
    ],
  ])('rejects every alteration of a result %s, and names someone misplaced', (_, asGiven, alterations) => {
    const tried = new Set<string>();
    fc.assert(
      fc.property(markets, picks, (plain, picks) => {
        const market = createMarket(plain);
        const right = asGiven(literally(plain));
        for (const { alteration, sample } of sampleOf(alterations, picks, right, plain)) {
          tried.add(alteration);
          const missed = sample.filter((wrong) => !namesSomeoneMisplaced(market, right, wrong));
          expect({ alteration, missed }).toEqual({ alteration, missed: [] });
        }
      }),
      { numRuns: 50 },
    );
    expect(tried).toEqual(new Set(Object.keys(alterations)));
  });

  it('rejects a wrong or missing source, and names just those whose source it is', () => {
    const tried = new Set<string>();
    fc.assert(
      fc.property(markets, picks, (plain, picks) => {
        const market = createMarket(plain);
        const right = withSources(literally(plain));
        for (const { alteration, sample } of sampleOf(WRONG_SOURCES, picks, right, plain)) {
          tried.add(alteration);
          for (const wrong of sample) {
            const altered = wrong.filter((given) => !right.includes(given));
            expect(verify(market, wrong)).toMatchObject(
              altered.map(({ applicant }) => ({ rule: 'dereserved', applicant })),
            );
          }
        }
      }),
      { numRuns: 80 },
    );
    expect(tried).toEqual(new Set(Object.keys(WRONG_SOURCES)));
  });
});

describe('overridesIn, with ladders', () => {
  it('names only holders who kept their seats, and applicants who prefer the row', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(laterRounds, (plain) => {
        const allotments = literally(plain);
        const { signed, wanted } = contractsIn(allotments, plain);
        for (const { seat, holder, passedOver, overrode } of overridesIn(createMarket(plain), allotments)) {
          const kept = signed.find(({ applicant }) => applicant === holder);
          expect(kept).toMatchObject({
            guaranteed: true,
            ...(overrode === 'CATEGORY' ? { programme: seat.programme } : seat),
          });
          expect(wanted.filter((wish) => wish.applicant === passedOver).map(seatOf)).toContainEqual(seat);
          seen.add(overrode).add(kept!.isTwin ? 'a twin' : 'a row');
        }
      }),
      { numRuns: 150 },
    );
    expect(seen).toEqual(new Set(['MERIT', 'RESERVE', 'CATEGORY', 'a twin', 'a row']));
  });
});

describe('an explanation, with ladders', () => {
  function explained(plain: PlainMarket, allotments: readonly Allotment[]) {
    const market = createMarket(plain);
    const explainer = new Explainer(market, allotments);
    return plain.applicants.map((person, index) => ({
      person,
      ...explainer.explain(person.id, codesOf(market.choices, index))!,
    }));
  }

  it('has one miss for each row that she prefers, itself or as a twin, and none for the row of her seat', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(markets, (market) => {
        const allotments = literally(market);
        for (const { person, seat, misses } of explained(market, allotments)) {
          const won = contractWon(person, allotments, market);
          const rowsAhead = <T extends Seat>(list: readonly T[]) =>
            distinct(preferredTo(won, list), isSameRow).filter((row) => !won || !isSameRow(row, won));
          expect({
            seat,
            misses: misses.map((miss) => ({ choice: miss.choice, ...seatOf(miss) })),
            competed: misses.filter((miss) => 'rank' in miss || miss.reason === 'NO_SEATS').map(seatOf),
          }).toEqual({
            seat: won ? seatOf(won) : null,
            misses: rowsAhead(contractsNamed(person, market)).map((row) => ({
              choice: row.preference,
              ...seatOf(row),
            })),
            competed: rowsAhead(contractList(person, market)).map(seatOf),
          });
          if (misses.length > 0) seen.add(!won ? 'no seat' : won.isTwin ? 'a twin' : 'a row');
        }
      }),
      { numRuns: 80 },
    );
    expect(seen).toEqual(new Set(['no seat', 'a twin', 'a row']));
  });

  it('states the worst rank at which the row, or its twin if she tried that, would have chosen her', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(markets, (market) => {
        const allotments = literally(market);
        const { signed, wanted } = contractsIn(allotments, market);
        const rankOf = (offer: ListedContract) =>
          market.applicants.find(({ id }) => id === offer.applicant)!.ranks[rowAt(offer, market).meritList]!;
        // Her rank changes no count of offers, so the row has the capacity that it filled.
        const isChosenAt = (rank: number, hers: ListedContract) => {
          const seated = offersTo(hers, signed);
          const ahead = seated.filter((other) => rankOf(other) < rank);
          const moved = { ...hers, rank: Math.max(0, ...ahead.map((other) => other.rank)) + 0.5 };
          return rowChooses(hers, [...seated, moved], seated.length, market).includes(moved);
        };

        for (const { person, misses } of explained(market, allotments)) {
          for (const miss of misses) {
            const tried = wanted.filter((wish) => wish.applicant === person.id && isSameRow(wish, miss));
            const takersAt = (rank: number) => tried.filter((hers) => isChosenAt(rank, hers));
            if (miss.reason === 'NO_SEATS') expect(tried.flatMap((hers) => offersTo(hers, signed))).toEqual([]);
            if (!('neededRank' in miss)) continue;

            const { rank, neededRank } = miss;
            expect(rank).toBe(rankOf(tried[0]!));
            expect(takersAt((neededRank ?? 0) + 1)).toEqual([]);
            if (neededRank !== null) expect(takersAt(neededRank)).not.toEqual([]);
            seen.add(neededRank === null ? 'no rank' : takersAt(neededRank)[0]!.isTwin ? 'a twin' : 'a row');
          }
        }
      }),
      { numRuns: 100 },
    );
    expect(seen).toEqual(new Set(['no rank', 'a twin', 'a row']));
  });
});
