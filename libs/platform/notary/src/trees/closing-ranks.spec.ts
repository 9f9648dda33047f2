import { closingRanksOf } from '@avantan/counselling';
import { row } from '@avantan/counselling/testing';
import { allocate } from '@avantan/engine';
import { createMarket, type MarketDescription, shownStatus } from '@avantan/market';
import {
  DEEP,
  firstRound,
  firstRoundWithLadders,
  laterRound,
  laterRoundWithLadders,
  SMALL,
  WIDE,
} from '@avantan/oracle';
import { checkProof, PROOF_FORMAT } from '@avantan/proof';
import fc from 'fast-check';
import { Authority, KEY } from '../testing/authority';
import { pairsOf } from '../receipts';
import { leafOf, MerkleTree } from './merkle-tree';

/** Each applicant's choices above her seat, as her check judges them, if the round is run without `ignored`. */
function outcomes(description: MarketDescription, least: number, ignored?: string) {
  const applicants = description.applicants.map((her) => (her.id === ignored ? { ...her, choices: [] } : her));
  const market = createMarket({ ...description, applicants });
  const allocation = allocate(market);
  const closings = closingRanksOf(market, allocation, least).map((one) => JSON.stringify({ ...one, salt: '' }));
  const records = market.applicants.map(({ id, ...her }, at) => {
    const held = market.holders.find(({ applicant }) => applicant === id);
    const seat = allocation.allotments.find(({ applicant }) => applicant === id) ?? null;
    const choices = pairsOf(description.applicants[at]!.choices ?? []);
    return JSON.stringify({ applicant: id, salt: '', ...her, held, response: held?.response ?? null, seat, choices });
  });
  const [people, programmes] = [MerkleTree.of(records.map(leafOf)), MerkleTree.of(closings.map(leafOf))];
  const about = { counselling: 'test', round: 1 };
  const statement = KEY.sign('statement', {
    ...{ ...about, kind: 'REGULAR', cutOff: '', issuedAt: '', digest: '', anonymousDigest: '', previous: null },
    ...{ root: people.root, size: people.size, closingRoot: programmes.root, closingSize: programmes.size },
    ...{ hideRanksBelow: least, transfer: 'NONE' },
  });
  const none = { keys: [], statements: [], receipts: [], letters: [] };
  return market.applicants.flatMap(({ id }, at) => {
    if (ignored && id !== ignored) return [];
    const proof = {
      ...{ ...PROOF_FORMAT, ...about, ...none, keys: [KEY.publicKey], statements: [statement], kept: none },
      ...{ isSigning: true, statement, applicant: id, inclusion: people.inclusionOf(records[at]!)!, earlier: null },
      closingRanks: closings.map((closing) => programmes.inclusionOf(closing)!),
    };
    return checkProof(proof, () => true).choices.map(({ outcome }) => outcome);
  });
}

const WRONGS = ['PASSED_OVER', 'RESERVE_UNMET', 'SEAT_SPARE'];
const markets = fc.oneof(
  ...[firstRound(DEEP), laterRound(DEEP), laterRound(WIDE), firstRoundWithLadders(SMALL), laterRoundWithLadders(SMALL)],
);

it('shows no applicant a wrong in a right result, with any reserves, ladders and holders', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(markets, fc.constantFrom(0, 0, 2), (market, least) => {
      const all = outcomes(market, least);
      for (const outcome of all) seen.add(outcome);
      expect(all.filter((outcome) => WRONGS.includes(outcome))).toEqual([]);
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 150) },
  );
  expect([...seen].sort()).toEqual(['CLOSED', 'HIDDEN', 'KEPT', 'LEFT_OUT', 'NOT_ELIGIBLE', 'RESERVED', 'TIED']);
});

describe('an applicant whose list the round ignored', () => {
  const ranked = (rank: number, ...horizontal: string[]) => ({ id: `A${rank}`, rank, horizontal, choices: ['P'] });
  const seats = (count: number, reserves = {}) => [{ programme: 'P', category: 'OPEN', seats: count, reserves }];

  it.each([
    ['a seat stayed vacant', seats(2), [ranked(1), ranked(2)], 'SEAT_SPARE'],
    ['someone behind her has it', seats(1), [ranked(2), ranked(3)], 'PASSED_OVER'],
    [
      'someone of her type and behind her has it',
      seats(2, { PwD: 1 }),
      [ranked(1), ranked(2, 'PwD'), ranked(3, 'PwD')],
      'PASSED_OVER',
    ],
    ['her reserve went unmet', seats(1, { PwD: 1 }), [ranked(1), ranked(2, 'PwD')], 'RESERVE_UNMET'],
    [
      'nothing, where a reserve that she lacks took it',
      seats(1, { PwD: 1 }),
      [ranked(2), ranked(3, 'PwD')],
      'RESERVED',
    ],
  ])('is shown that %s', (_, seats, applicants, outcome) => {
    expect(outcomes({ seats, applicants }, 0, 'A2')).toEqual([outcome]);
  });
});

it('has no rank that the seat status hides', () => {
  fc.assert(
    fc.property(laterRound(DEEP), (description) => {
      const market = createMarket(description);
      const allocation = allocate(market);
      for (const { programme, rows } of closingRanksOf(market, allocation, 3)) {
        for (const { pool, category, closingRank, reserves, kept } of rows) {
          const status = allocation.seatStatus.find(
            (one) => [one.programme, one.pool, one.category].join() === [programme, pool, category].join(),
          );
          const shown = shownStatus(status!, 3);
          const ranks = [null, shown.closingRank, ...shown.reserves.map((reserve) => reserve.closingRank)];
          expect(ranks).toEqual(
            expect.arrayContaining([closingRank, ...reserves.map((reserve) => reserve.closingRank), ...kept]),
          );
        }
      }
    }),
    { numRuns: 30 },
  );
});

it('keeps back a programme whose ranks the policy hides after the round', () => {
  const people = { a: { rank: 1, horizontal: ['PwD'], choices: ['P'] }, b: { rank: 2, choices: ['P'] } };
  const s = new Authority([row('P', 'OPEN', 1, { reserves: { PwD: 1 } })], people).open().finishRound();
  expect([s.proofOf('b').closingRanks.length, s.remarksOn('b')]).toEqual([1, []]);
  s.operate('changePolicy', { hideRanksBelow: 2 });
  expect([s.proofOf('b').closingRanks, s.remarksOn('b')]).toEqual([[], ['CHOICES_WITHHELD']]);
});
