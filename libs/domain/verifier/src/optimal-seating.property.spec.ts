import { allocate } from '@avantan/engine';
import { createMarket } from '@avantan/market';
import {
  contractList,
  COUNTINGS,
  evenly,
  isSameContract,
  isSamePool,
  lends,
  type ListedContract,
  listOf,
  type PlainMarket,
  poolChooses,
  poolsOf,
  preferredTo,
  quotasOf,
  shuffled,
} from '@avantan/oracle';
import fc from 'fast-check';
import { verify } from './verify';

const BLANK = { institute: '', title: '', pool: '', requires: '' };

/** Each applicant prefers the programme that ranks her worse, which is what makes several results stable. */
const crossedMarkets: fc.Arbitrary<PlainMarket> = fc
  .record({
    arts: shuffled([1, 2, 3, 4]),
    law: shuffled([1, 2, 3, 4]),
    claims: listOf(
      fc.record({ category: evenly(null, null, 'OBC'), horizontal: evenly<string[]>([], [], ['PwD']) }),
      4,
      4,
    ),
    sizes: listOf(fc.record({ open: evenly(1, 2, 2), obc: evenly(0, 0, 1), PwD: evenly(0, 0, 1) }), 2, 2),
    held: evenly(null, 'arts', 'law'),
    lending: evenly('all', 'none'),
    counting: evenly(...COUNTINGS),
  })
  .map(({ arts, law, claims, sizes, held, ...rules }) => ({
    ...rules,
    tieSeed: null,
    seats: ['arts', 'law'].flatMap((programme, at) => {
      const [pool, { open, obc, PwD }] = [{ ...BLANK, programme, meritList: programme }, sizes[at]!];
      return [
        { ...pool, category: 'OPEN', seats: open, reserves: { PwD } },
        { ...pool, category: 'OBC', seats: obc, reserves: { PwD: 0 } },
      ];
    }),
    applicants: claims.map((claim, at) => ({
      ...{ id: `A${at}`, ranks: { arts: arts[at]!, law: law[at]! }, tags: [], ...claim },
      choices: arts[at]! > law[at]! ? ['arts', 'law'] : ['law', 'arts'],
    })),
    holders: held ? [{ applicant: 'A0', programme: held, pool: '', category: 'OPEN', response: 'FLOAT' }] : [],
  }));

function everyAllotment([first, ...rest]: readonly ListedContract[][]): ListedContract[][] {
  if (!first) return [[]];
  return everyAllotment(rest).flatMap((others) => [others, ...first.map((contract) => [contract, ...others])]);
}

/** Each pool keeps all that it has, and takes no contract that its applicant would rather have. */
function isStable(result: readonly ListedContract[], lists: readonly ListedContract[][], market: PlainMarket): boolean {
  const wanted = lists.flatMap((list) =>
    preferredTo(
      result.find((seat) => list.includes(seat)),
      list,
    ),
  );
  return poolsOf(market).every((pool) => {
    const isHere = (contract: ListedContract) => isSamePool(contract, pool);
    const choose = (offers: ListedContract[]) =>
      poolChooses(offers, quotasOf(market, pool), market.counting, lends(market, pool));
    const seated = result.filter(isHere);
    const isRefused = (offer: ListedContract) => !choose([...seated, offer]).includes(offer);
    return choose(seated).length === seated.length && wanted.filter(isHere).every(isRefused);
  });
}

it('accepts one of all the allotments of a tiny market, and calls just the other stable ones not optimal', () => {
  const shortfalls = new Set<string>();
  fc.assert(
    fc.property(crossedMarkets, (plain) => {
      const market = createMarket(plain);
      const right = allocate(market).allotments;
      const lists = plain.applicants.map((applicant) => contractList(applicant, plain));

      for (const result of everyAllotment(lists)) {
        const misplaced = plain.applicants.flatMap(({ id }) => {
          const [one, other] = [right, result].map((rows) => rows.find(({ applicant }) => applicant === id));
          return (one && other ? isSameContract(one, other) : one === other) ? [] : [id];
        });
        const fallsShort = misplaced.length > 0 && isStable(result, lists, plain);
        if (fallsShort) shortfalls.add(`${plain.counting}, ${plain.holders.length > 0 ? 'later' : 'first'}`);

        const findings = verify(market, result);
        expect({
          isRejected: findings.length > 0,
          namesTheMisplaced: misplaced.some((id) => findings.some((one) => [one.applicant, one.holder].includes(id))),
          fallsShort: findings.some(({ rule }) => rule === 'applicant-optimal'),
        }).toEqual({ isRejected: misplaced.length > 0, namesTheMisplaced: misplaced.length > 0, fallsShort });
      }
    }),
    { numRuns: 30 },
  );
  expect([...shortfalls].sort()).toEqual([
    'one-to-all, first',
    'one-to-all, later',
    'one-to-one, first',
    'one-to-one, later',
  ]);
});
