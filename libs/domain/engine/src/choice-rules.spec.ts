import { InputError } from '@avantan/market';
import { aggregateChoice, type Candidate, type Contract, hierarchicalChoice, oneToOneChoice } from './choice-rules';

const ranked = (rank: number, ...horizontal: string[]): Candidate => ({ rank, horizontal });
const holder = (rank: number, ...horizontal: string[]): Candidate => ({ rank, horizontal, guaranteed: true });
const ranksOf = (chosen: Candidate[]) => chosen.map(({ rank }) => rank);

describe('hierarchicalChoice', () => {
  it('returns the very candidates that it chose, best first', () => {
    const [first, second, third] = [
      { rank: 1, name: 'Asha' },
      { rank: 2, name: 'Bina' },
      { rank: 3, name: 'Chitra' },
    ];
    expect(hierarchicalChoice([second, third, first], { seats: 2 })).toEqual([first, second]);
  });

  it('lets one blind applicant meet both the blind and the PwD reserve', () => {
    const rivals = [ranked(1), ranked(2, 'PwD'), ranked(3, 'PwD/blind')];
    expect(ranksOf(hierarchicalChoice(rivals, { seats: 2, reserves: { PwD: 1, 'PwD/blind': 1 } }))).toEqual([1, 3]);
  });

  it('counts someone who wins on merit toward her reserve', () => {
    const rivals = [ranked(1, 'PwD'), ranked(2), ranked(3, 'PwD')];
    expect(ranksOf(hierarchicalChoice(rivals, { seats: 2, reserves: { PwD: 1 } }))).toEqual([1, 2]);
  });

  it('passes an unclaimed inner reserve to the outer type, and an unclaimed outer one to merit', () => {
    const rivals = [ranked(1), ranked(2), ranked(3), ranked(4, 'PwD/other')];
    expect(ranksOf(hierarchicalChoice(rivals, { seats: 3, reserves: { PwD: 2, 'PwD/blind': 1 } }))).toEqual([1, 2, 4]);
  });

  it('ignores the letter case of types', () => {
    const rivals = [ranked(1), ranked(2, 'pwd / BLIND')];
    expect(ranksOf(hierarchicalChoice(rivals, { seats: 1, reserves: { 'PwD/blind': 1 } }))).toEqual([2]);
  });

  it('gives the one seat that holders leave to whoever meets the most reserves', () => {
    const rivals = [ranked(1, 'women'), ranked(2, 'PwD/blind'), holder(9)];
    const reserves = { women: 1, PwD: 1, 'PwD/blind': 1 };
    expect(ranksOf(hierarchicalChoice(rivals, { seats: 2, reserves }))).toEqual([2, 9]);
  });

  it('refuses an applicant whose reserved types overlap', () => {
    expect(() => hierarchicalChoice([ranked(7, 'women', 'PwD')], { seats: 2, reserves: { PwD: 1, women: 1 } })).toThrow(
      new InputError(['Types "pwd" and "women" overlap at rank 7. That needs one-to-one counting.']),
    );
  });
});

describe('oneToOneChoice', () => {
  const twoSlots = { seats: 2, reserves: { PwD: 1, women: 1 } };

  it('counts an applicant of two types once', () => {
    expect(ranksOf(oneToOneChoice([ranked(1), ranked(2, 'PwD', 'women'), ranked(3, 'PwD')], twoSlots))).toEqual([2, 3]);
  });

  it.each(['PwD', 'women'])('moves an applicant of two types to make room for one who is only %s', (type) => {
    expect(ranksOf(oneToOneChoice([ranked(1, 'PwD', 'women'), ranked(2), ranked(3, type)], twoSlots))).toEqual([1, 3]);
  });

  it('does not take two types for a third that is spelt like both together', () => {
    const rivals = [ranked(1, 'air', 'force'), ranked(2), ranked(3, 'airforce')];
    const reserves = { air: 1, force: 1, airforce: 1 };
    expect(ranksOf(oneToOneChoice([...rivals, ranked(4, 'air'), ranked(5, 'force')], { seats: 3, reserves }))).toEqual([
      1, 3, 4,
    ]);
  });

  it('gives an outer type only the slots that its inner types leave', () => {
    const rivals = [ranked(1), ranked(2, 'PwD'), ranked(3, 'PwD')];
    expect(ranksOf(oneToOneChoice(rivals, { seats: 2, reserves: { PwD: 2, 'PwD/blind': 1 } }))).toEqual([1, 2]);
  });
});

describe.each([
  ['hierarchicalChoice', hierarchicalChoice],
  ['oneToOneChoice', oneToOneChoice],
])('%s refuses', (_, choose) => {
  it('reserves that do not fit', () => {
    expect(() => choose([], { seats: 2, reserves: { PwD: 1, 'PwD/blind': 2, women: 1 } })).toThrow(
      new InputError(['The reserves need 3 seats, but there are 2.']),
    );
  });

  it('a tie', () => {
    expect(() => choose([ranked(1), ranked(1)], { seats: 2 })).toThrow(new InputError(['Ranks must differ.']));
  });

  it('more guarantees than seats', () => {
    expect(() => choose([holder(1), holder(2)], { seats: 1 })).toThrow(
      new InputError(['More are guaranteed than there are seats.']),
    );
  });
});

describe('aggregateChoice', () => {
  const offers = (rank: number, ...categories: string[]): Contract[] =>
    categories.map((category) => ({ applicant: `A${rank}`, rank, category }));
  const lines = (chosen: Contract[]) => chosen.map(({ applicant, category }) => `${applicant} ${category}`);

  it("does not count a seat won under OPEN against the winner's category", () => {
    const contracts = [...offers(1, 'SC', 'OPEN'), ...offers(2, 'OPEN'), ...offers(3, 'SC', 'OPEN')];
    expect(lines(aggregateChoice(contracts, { SC: { seats: 1 }, OPEN: { seats: 1 } }))).toEqual(['A1 OPEN', 'A3 SC']);
  });

  it("chooses for the national categories in their order, then for a state's own", () => {
    const categories = ['MBC', 'EWS', 'OBC', 'ST', 'SC', 'OPEN'];
    const contracts = categories.flatMap((category, index) => offers(index + 1, category));
    const pool = Object.fromEntries(categories.map((category) => [category, { seats: 1 }]));
    expect(lines(aggregateChoice(contracts, pool))).toEqual([
      'A6 OPEN',
      'A5 SC',
      'A4 ST',
      'A3 OBC',
      'A2 EWS',
      'A1 MBC',
    ]);
  });

  describe('where an OBC seat and an SC seat find no taker', () => {
    const pool = { OPEN: { seats: 1 }, OBC: { seats: 2 }, SC: { seats: 1 } };
    const contracts = [...offers(1, 'OPEN'), ...offers(2, 'OPEN', 'OBC'), ...offers(3, 'OPEN'), ...offers(4, 'OPEN')];

    it('lends only the OBC seat, last, to the best who is left', () => {
      expect(lines(aggregateChoice(contracts, pool))).toEqual(['A1 OPEN', 'A2 OBC', 'A3 OPEN']);
    });

    it('leaves both vacant without transfer', () => {
      expect(lines(aggregateChoice(contracts, pool, { transfer: 'none' }))).toEqual(['A1 OPEN', 'A2 OBC']);
    });
  });

  it('counts one-to-all unless told otherwise, and so refuses types that overlap', () => {
    const contracts = [{ applicant: 'A', rank: 7, category: 'OPEN', horizontal: ['women', 'PwD'] }];
    expect(() => aggregateChoice(contracts, { OPEN: { seats: 2, reserves: { PwD: 1, women: 1 } } })).toThrow(
      new InputError(['Types "pwd" and "women" overlap at rank 7. That needs one-to-one counting.']),
    );
  });

  it('takes the other names of categories', () => {
    const contracts = [...offers(1, 'UR'), ...offers(2, 'obc')];
    expect(lines(aggregateChoice(contracts, { GEN: { seats: 1 }, 'OBC-NCL': { seats: 1 } }))).toEqual([
      'A1 UR',
      'A2 obc',
    ]);
  });
});
