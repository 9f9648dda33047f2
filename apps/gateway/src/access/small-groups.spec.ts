import { allocate } from '@avantan/engine';
import {
  codesOf,
  createMarket,
  isSameSeat,
  type MarketDescription,
  type Seat,
  seatOf,
  shownStatus,
} from '@avantan/market';
import {
  DEEP,
  distinct,
  evenly,
  firstRound,
  firstRoundWithLadders,
  hasType,
  isListed,
  laterRound,
  laterRoundWithLadders,
  rowAt,
} from '@avantan/oracle';
import { prospectsIn } from '@avantan/search';
import { Explainer } from '@avantan/verifier';
import fc from 'fast-check';
import { prospectusOf } from '../documents/prospectus';
import { shownMiss } from './small-groups';

/** All that visitors and applicants see of a round. */
function published(description: MarketDescription, least: number) {
  const market = createMarket(description);
  const { seats, applicants, choices } = market;
  const { allotments, seatStatus } = allocate(market);
  const explainer = new Explainer(market, allotments);
  const statuses = seatStatus.map((status) => ({ ...shownStatus(status, least), extra: 0 }));
  const misses = applicants.flatMap(({ id, horizontal }, at) =>
    explainer.explain(id, codesOf(choices, at))!.misses.map((miss) => {
      const row = seatStatus.find((status) => isSameSeat(status, miss)) ?? seats.index.at(miss)!;
      return shownMiss(miss, row, horizontal.length > 0, least);
    }),
  );
  const chances = statuses.flatMap((status) => {
    const precedent = {
      statusOf: (row: Seat) => (isSameSeat(row, status) ? status : undefined),
      canInherit: () => false,
      hadRoom: () => false,
    };
    const prospectus = prospectusOf(seats, seats, precedent);
    const hers = applicants.flatMap((applicant) => {
      const ranks = Object.entries(applicant.ranks).map(([meritList, rank]) => ({ meritList, rank }));
      return prospectsIn(prospectus, { ...applicant, ranks, declinedProgrammes: [] }).flatMap(({ chances }) => chances);
    });
    const rows = prospectus.programmes.flatMap(({ rows }) => rows).flatMap((row) => [row, ...(row.reserves ?? [])]);
    return [...hers, ...rows].map(({ closingRank = null }) => ({ ...seatOf(status), closingRank }));
  });
  const ranksOf = (row: Seat) => {
    const here = <T extends Seat>(all: T[]) => all.filter((each) => isSameSeat(each, row));
    const ranks = [
      ...here(statuses).flatMap(({ openingRank, lastRank }) => [openingRank, lastRank]),
      ...[...here(statuses), ...here(statuses).flatMap(({ reserves }) => reserves), ...here(chances)].map(
        ({ closingRank }) => closingRank,
      ),
      ...here(misses).map((miss) => ('neededRank' in miss ? miss.neededRank : null)),
    ];
    return [...new Set(ranks.filter((rank) => rank !== null))].sort((one, other) => one - other);
  };
  return { allotments, misses, ranksOf };
}

const OPEN = { programme: 'P', pool: '', category: 'OPEN' };
const ranked = (rank: number, ...horizontal: string[]) => ({ id: `A${rank}`, rank, horizontal, choices: ['P'] });

describe('with seats for ranks 1, 10 (PwD) and 90 (blind)', () => {
  const seats = [{ ...OPEN, seats: 3, reserves: { PwD: 1, 'PwD/blind': 1 } }];
  const applicants = [ranked(1), ranked(10, 'PwD'), ranked(20), ranked(90, 'PwD/blind')];

  it.each([2, 3])('does not tell rank 20 that she needed rank 10, under a threshold of %i', (least) => {
    const { misses, ranksOf } = published({ seats, applicants }, least);
    const message =
      'Your rank, 20, was not enough here. The rank needed is not shown, since it could reveal who has a reserved type.';
    expect([misses, ranksOf(OPEN)]).toEqual([
      [
        {
          ...OPEN,
          choice: 1,
          reason: 'RESERVE',
          reserves: ['PwD', 'PwD/blind'],
          rank: 20,
          neededRank: null,
          ranksHidden: true,
          message,
        },
      ],
      [1],
    ]);
  });

  it('shows every rank under a threshold of 1', () => {
    expect(published({ seats, applicants }, 1).ranksOf(OPEN)).toEqual([1, 10, 90]);
  });
});

it('hides the closing rank of a large type when it may be that of someone in a small one', () => {
  const seats = [{ ...OPEN, seats: 5, reserves: { PwD: 2, women: 1 } }];
  const withLastWoman = (...types: string[]) => {
    const applicants = [
      ranked(1, 'women'),
      ranked(2, 'women'),
      ranked(3),
      ranked(50, 'women', ...types),
      ranked(90, 'PwD'),
    ];
    return published({ seats, applicants, counting: 'one-to-one' }, 3).ranksOf(OPEN);
  };
  expect([withLastWoman('PwD'), withLastWoman()]).toEqual([[3], [3, 50]]);
});

it('hides the ranks of a row for either of two types, where a count of one tells who has the other', () => {
  const seats = [{ ...OPEN, seats: 3, onlyFor: 'PwD|women', reserves: { women: 1 } }];
  const applicants = [ranked(1, 'women'), ranked(2, 'women'), ranked(3, 'PwD')];
  expect(published({ seats, applicants }, 2).ranksOf(OPEN)).toEqual([]);
});

it('shows the ranks of a large row for either of two inner types', () => {
  const seats = [{ ...OPEN, seats: 2, onlyFor: 'PwD/blind|PwD/deaf', reserves: { PwD: 0 } }];
  const applicants = [ranked(1, 'PwD/blind'), ranked(2, 'PwD/deaf')];
  expect(published({ seats, applicants }, 2).ranksOf(OPEN)).toEqual([1, 2]);
});

it('shows, in no status, miss or prospect, the rank of anyone seated with a type that is known to be small there', () => {
  const rounds = [firstRound, laterRound, firstRoundWithLadders, laterRoundWithLadders];
  const size = { ...DEEP, mostProgrammes: 1, openSeats: [3, 4, 5, 6] };
  const markets = fc.noBias(fc.oneof(...rounds.map((round) => round(size))));
  const seen = new Set<string>();
  fc.assert(
    fc.property(markets, evenly(2, 3, 4), (plain, least) => {
      const { allotments, ranksOf } = published(plain, least);
      const counted = plain.seats.flatMap(({ reserves }) => Object.keys(reserves));
      for (const seat of distinct(allotments, isSameSeat)) {
        const { meritList, onlyFor = '' } = rowAt(seat, plain);
        const here = allotments.filter((other) => isSameSeat(other, seat));
        const seated = plain.applicants.filter(({ id }) => here.some(({ applicant }) => applicant === id));
        // An unlisted row has no status, so all that is known of its types is what it asks for.
        const known = [...(isListed(seat, plain) ? counted : []), ...onlyFor.split(';')];
        const small = known.filter((type) => seated.filter((one) => hasType(one, type)).length < least);
        const others = seated.filter((one) => !small.some((type) => hasType(one, type)));
        const shown = ranksOf(seat);
        expect(others.map(({ ranks }) => ranks[meritList])).toEqual(expect.arrayContaining(shown));

        if (others.length === seated.length) continue;
        seen.add(shown.length > 0 ? 'some shown' : 'none shown');
        if (onlyFor) seen.add('only for a type');
        if (plain.rulebook?.inherited === 'last' && here.some(({ dereserved }) => dereserved)) seen.add('a twin');
      }
    }),
    { numRuns: 200 },
  );
  expect([...seen].sort()).toEqual(['a twin', 'none shown', 'only for a type', 'some shown']);
});
