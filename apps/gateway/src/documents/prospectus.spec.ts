import { SeatMatrix, shownStatus } from '@avantan/market';
import { prospectsIn } from '@avantan/search';
import { prospectusOf } from './prospectus';

const row = { programme: 'P', institute: 'I', title: '', meritList: '', requires: '', seats: 5, reserves: {} };
const seats = new SeatMatrix([
  { ...row, pool: 'female', requires: 'female', category: 'OPEN' },
  { ...row, pool: 'all', category: 'OPEN' },
  { ...row, pool: 'all', category: 'OBC' },
  { ...row, pool: 'all', category: 'SC', seats: 0 },
  { ...row, programme: 'Q', pool: '', meritList: 'advanced', category: 'OPEN' },
]);

function chances(applicant: object, statuses: Record<string, object> = {}, programme = 'P') {
  const her = {
    ranks: [{ meritList: '', rank: 50 }],
    declinedProgrammes: [],
    tags: [],
    category: null,
    horizontal: [],
    ...applicant,
  };
  const prospectus = prospectusOf(seats, seats, {
    statusOf({ pool, category }) {
      const status = statuses[`${pool} ${category}`];
      return status && ({ reserves: [], lastRank: 1, ranksHidden: false, ...status } as any);
    },
    canInherit: () => false,
    hadRoom: ({ pool, category }) => 'hadRoom' in (statuses[`${pool} ${category}`] ?? {}),
  });
  return prospectsIn(JSON.parse(JSON.stringify(prospectus)), her).find((one) => one.programme === programme)?.chances;
}

const reserve = (type: string, closingRank: number | null) => ({ type, seats: 1, filled: 1, closingRank });

it('offers nothing where she is on no merit list', () => {
  expect(chances({}, {}, 'Q')).toBeUndefined();
});

it('leaves out a category with no seats, and has no ranks before a round', () => {
  expect(chances({ category: 'SC' })).toEqual([
    { category: 'OPEN', rank: 50, closingRank: null, hadRoom: false, ranksHidden: false },
  ]);
});

it('takes the easiest of her own pools, and says where there was room', () => {
  const statuses = {
    'female OPEN': { closingRank: 90 },
    'all OPEN': { closingRank: 40 },
    'all OBC': { closingRank: 45, hadRoom: true },
  };
  expect(chances({}, statuses)).toEqual([
    { category: 'OPEN', rank: 50, closingRank: 40, hadRoom: false, ranksHidden: false },
  ]);
  expect(chances({ tags: ['female'], category: 'OBC' }, statuses)).toEqual([
    { category: 'OPEN', rank: 50, closingRank: 90, hadRoom: false, ranksHidden: false },
    { category: 'OBC', rank: 50, closingRank: 45, hadRoom: true, ranksHidden: false },
  ]);
});

it('offers a row with no seats of its own that had room in a vacant one of another', () => {
  expect(chances({ category: 'SC' }, { 'all SC': { lastRank: null, hadRoom: true } })![1]).toEqual({
    category: 'SC',
    rank: 50,
    closingRank: null,
    hadRoom: true,
    ranksHidden: false,
  });
});

it.each([
  [[], 900, 900, 40],
  [['PwD/blind'], 900, 900, 900],
  [['pwd'], 900, 700, 900],
  [['PwD'], 900, 900, 40],
  [['PwD'], 900, null, 40],
])('for the types %j, with PwD closing at %d and PwD/blind at %s, shows %d', (horizontal, outer, inner, shown) => {
  const status = { closingRank: 40, reserves: [reserve('PwD', outer), reserve('PwD/blind', inner)] };
  expect(chances({ horizontal }, { 'all OPEN': status })![0]!.closingRank).toBe(shown);
});

describe('where the ranks of small groups are hidden', () => {
  const hidden = (reserves: object[]) => shownStatus({ closingRank: 40, lastRank: 900, reserves } as any, 2);

  it.each([
    [[], false],
    [['PwD'], true],
  ])(
    'shows the types %j only the general rank, and says whether one of hers is withheld',
    (horizontal, ranksHidden) => {
      expect(chances({ horizontal }, { 'all OPEN': hidden([reserve('PwD', 900)]) })).toEqual([
        { category: 'OPEN', rank: 50, closingRank: 40, hadRoom: false, ranksHidden },
      ]);
    },
  );

  it('still offers a row that had only lent seats', () => {
    expect(chances({ category: 'SC' }, { 'all SC': hidden([{ ...reserve('PwD', 40), seats: 0 }]) })![1]).toEqual({
      category: 'SC',
      rank: 50,
      closingRank: null,
      hadRoom: false,
      ranksHidden: true,
    });
  });
});
