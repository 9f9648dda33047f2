import { createMarket, type MarketDescription, type Stage } from '@avantan/market';
import { roundDigests, type RoundFacts } from './digest';
import type { SeatGiven } from './seating';

const FACTS: RoundFacts = { counselling: 'demo', round: 2, kind: 'REGULAR', cutOff: '2026-07-01T11:30:00.000Z' };
const SEAT = { programme: 'P1', pool: '', category: 'OPEN' };
const ROWS = [
  { ...SEAT, seats: 2, reserves: { PwD: 1 } },
  { ...SEAT, category: 'OBC', seats: 1 },
  { ...SEAT, pool: 'home', seats: 1 },
  { ...SEAT, programme: 'P2', seats: 1 },
  { ...SEAT, programme: 'P3', seats: 1 },
];
const A = { id: 'A', rank: 1, category: 'OBC', horizontal: ['PwD'], tags: ['female'], choices: ['P1', 'P2'] };
const B = { id: 'B', rank: 2, choices: ['P2'] };
const HELD = { applicant: 'A', ...SEAT };
const TO_A = { ...HELD, dereserved: false };
const TO_B = { ...TO_A, applicant: 'B', programme: 'P2' };

type Change = Partial<MarketDescription & RoundFacts & { result: SeatGiven[] }>;

function digests({ result = [TO_A, TO_B], ...change }: Change = {}) {
  const market = createMarket({ seats: ROWS, applicants: [A, B], holders: [HELD], ...change });
  return roundDigests({ ...FACTS, ...change }, market, result);
}

const CHANGES: Change[] = [
  ...[{ counselling: 'other' }, { round: 3 }, { kind: 'FINAL' }, { cutOff: '2026-07-01T11:30:00.001Z' }],
  { counting: 'one-to-one' },
  { tieSeed: 'lot' },
  ...(['none', [], [SEAT]] as const).map((lending) => ({ lending })),
  ...[
    { institute: 'IIT' },
    { programme: 'P4' },
    { title: 'Law' },
    { pool: 'all' },
    { requires: 'female' },
    { meritList: 'arts' },
    { category: 'SC' },
    { seats: 2 },
    { reserves: { PwD: 1 } },
  ].map((change) => ({ seats: [...ROWS.slice(0, -1), { ...ROWS.at(-1)!, ...change }] })),
  ...[
    { rank: 3 },
    { category: 'SC' },
    { horizontal: [] },
    { tags: [] },
    { choices: ['P1'] },
    { choices: ['P2', 'P1'] },
    { choices: [{ programme: 'P1', category: 'OPEN' }, 'P2'] },
  ].map((change) => ({ applicants: [{ ...A, ...change }, B] })),
  { applicants: [A, B, { id: 'C', rank: 3 }] },
  { holders: [] },
  ...[
    { applicant: 'B' },
    { programme: 'P2' },
    { pool: 'home' },
    { category: 'OBC' },
    { response: 'FREEZE' as const },
  ].map((change) => ({ holders: [{ ...HELD, ...change }] })),
  { result: [TO_A] },
  {
    result: [
      { ...TO_A, applicant: 'B' },
      { ...TO_B, applicant: 'A' },
    ],
  },
  ...[{ programme: 'P2' }, { pool: 'home' }, { category: 'OBC' }, { dereserved: true }].map((change) => ({
    result: [{ ...TO_A, ...change }, TO_B],
  })),
];

const LADDER = { from: { category: 'OBC' }, to: [{ category: 'OPEN' }] };
const RULED: Change = { rulebook: { ladders: [LADDER] }, stage: { round: 2, spareRows: [] } };
const SOURCE = { dereserved: true, fromPool: '', fromCategory: 'OBC' };

const RULED_CHANGES: Change[] = [
  ...CHANGES.filter(({ lending }) => lending !== 'none'),
  ...[
    {},
    { ladders: [] },
    ...[{ title: 'Ours' }, { counting: 'one-to-all' }, { inherited: 'last' }].map((key) => ({
      ladders: [LADDER],
      ...key,
    })),
    ...[
      ...['category', 'pool', 'merit_list', 'programme', 'institute'].map((key) => ({ from: { [key]: 'P1' } })),
      ...[{ to: [] }, { to: [{ pool: 'OPEN' }] }, { from_round: 2 }, { from_round: 'final' }, { after_vacancy: true }],
    ].map((change) => ({ ladders: [{ ...LADDER, ...change }] })),
  ].map((rulebook) => ({ rulebook })),
  ...[{ round: 3 }, { isFinal: true }, { spareRows: [SEAT] }].map((change) => ({
    stage: { ...RULED.stage, ...change },
  })),
  ...[SOURCE, { ...SOURCE, fromPool: 'home' }, { ...SOURCE, fromCategory: 'ST' }].flatMap((source) => [
    { holders: [{ ...HELD, ...source }] },
    { result: [{ ...TO_A, ...source }, TO_B] },
  ]),
].map((change) => ({ ...RULED, ...change }));

const NEW_COLUMNS: Change[] = [{ onlyFor: 'PwD' }, { onlyFor: '!PwD' }, { tryOrder: 0 }, { tryOrder: 1 }].map(
  (terms) => ({
    seats: ROWS.with(-1, { ...ROWS.at(-1)!, ...terms }),
  }),
);

describe('roundDigests', () => {
  it('keeps the second recipe, for a round with a rulebook', () => {
    expect(digests(RULED)).toEqual({
      digest: '653855fe59277dd89642e7aed3e9dde25dbd178144595e32056063d0d66503d8',
      anonymousDigest: 'ebf9f9bfaa8d000c00fdd0e26ad5af1a60dc5b86009c1e4d5b78d391acec7ce2',
    });
  });

  it('covers the new columns even if a bundle claims the first format', () => {
    const market = createMarket({ seats: [], applicants: [A, B], ...NEW_COLUMNS[0] });
    expect(roundDigests(FACTS, market, [], 1)).toEqual(roundDigests(FACTS, market, [], 2));
  });

  it('keeps the recipe that published digests rest on', () => {
    expect(digests()).toEqual({
      digest: '411cf9ff25fa725aee2b2f08959712732bc62c5bffa5cb7aeec9283038b3beeb',
      anonymousDigest: '54df0aa051819efb60abfb46b17a5aa146fb35c2088a8a7970b2bcf1434b72aa',
    });
  });

  it('gives both digests a new value for each change to the round, the market or the result', () => {
    const values = [{}, ...CHANGES, RULED, ...RULED_CHANGES, ...NEW_COLUMNS].map((change) => ({
      change,
      ...digests(change),
    }));
    const isLike = (one: (typeof values)[number], other: typeof one) =>
      one !== other && (one.digest === other.digest || one.anonymousDigest === other.anonymousDigest);
    expect(values.filter((one) => values.some((other) => isLike(one, other)))).toEqual([]);
  });

  it('keeps the second recipe, for a round with a new column and no rulebook', () => {
    expect(digests(NEW_COLUMNS[0]).digest).toBe('5c40060e2b7a73e4bb99b1d14cec6d997ba64aeaf5be198630f851e8063dcebe');
  });

  it('keeps the second recipe, for sources, spare rows and no stage', () => {
    const result = [{ ...TO_A, ...SOURCE, fromCategory: 'obc-ncl' }, TO_B];
    expect([
      digests({ ...RULED, result, stage: { spareRows: [SEAT] } }).digest,
      digests({ rulebook: RULED.rulebook, holders: [] }).digest,
    ]).toEqual([
      'e9ed4e72b8523fb9950d3b2d0ffae94c74ecb67dc2ce198d9e79314146dc4a1e',
      '0b507cb8bc0666b376db2d67f0e942cb8ec18f0545ee6cb8f8e5003beabf4d50',
    ]);
  });

  it('keeps the first recipe, for pools that lend', () => {
    expect(digests({ lending: [SEAT] }).digest).toBe(
      '4e15e7bc4028ff9710358e194a1a3f990bb4ac96a318af9d61d164d75bb5bdf3',
    );
  });

  it('keeps the third recipe, which covers every rule of a counselling', () => {
    const steps = [{ name: 'fee', by: 'service', per: 'institute', missed: 'decline' }] as const;
    const rules = {
      ...({ edits: 'prune', freeze_top: 1, responses: ['FLOAT'], silence: 'float', withdrawal: false } as const),
      who: { ranks: [1, 9], merit_list: 'arts', requires: 'female', holders: false } as const,
    };
    const rulebook = { claims: 'roll', declining: true, steps, rounds: [{ from_round: 2, ...rules }] } as const;
    const market = createMarket({ seats: ROWS, applicants: [A, B], rulebook });
    const withRules = { ...market, roundRules: { ...rules, steps } };
    expect([market, withRules].map((each) => roundDigests(FACTS, each, [TO_A, TO_B]).digest)).toEqual([
      '62aa0bc7e85ee5c91319fc96d8c451a27be14e63cf624de8c68b437c00e280b9',
      '89e8130586d5d5c4243172c45904c26e6a72aeb123cce5ddb07e374ecefa9fa1',
    ]);
  });

  it('takes a market with no stage to have no spare rows', () => {
    const market = createMarket({ seats: ROWS, applicants: [A, B], rulebook: RULED.rulebook });
    const withStage = (stage?: Stage) => roundDigests(FACTS, { ...market, stage }, []);
    expect(withStage()).toEqual(withStage({ spareRows: [] }));
  });

  it('goes by the format that a bundle states, where the first would do', () => {
    const market = createMarket({ seats: ROWS, applicants: [A, B] });
    expect(roundDigests(FACTS, market, [], 2).digest).not.toBe(roundDigests(FACTS, market, [], 1).digest);
  });

  it('ignores the order of reserves and of ranks, and a rank on a list that no row uses', () => {
    const written = (reserves: Record<string, number>, ranks: Record<string, number>) =>
      digests({
        ...RULED,
        seats: [...ROWS, { ...SEAT, programme: 'P4', meritList: 'arts', seats: 2, reserves }],
        applicants: [A, { id: 'B', ranks, choices: ['P2'] }],
      });
    expect(written({ women: 1, PwD: 1 }, { law: 1, arts: 1, '': 2 })).toEqual(
      written({ PwD: 1, women: 1 }, { '': 2, arts: 1 }),
    );
  });

  it('ignores the order of the roll and of the result', () => {
    expect(digests({ applicants: [B, A], result: [TO_B, TO_A] })).toEqual(digests());
  });

  it('keeps only the anonymous digest when ids are replaced', () => {
    const replaced = digests({
      applicants: [
        { ...A, id: 'Z' },
        { ...B, id: 'Y' },
      ],
      holders: [{ ...HELD, applicant: 'Z' }],
      result: [
        { ...TO_A, applicant: 'Z' },
        { ...TO_B, applicant: 'Y' },
      ],
    });
    expect(replaced.anonymousDigest).toBe(digests().anonymousDigest);
    expect(replaced.digest).not.toBe(digests().digest);
  });
});
