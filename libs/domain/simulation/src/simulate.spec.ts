import {
  type Applicant,
  categoryOf,
  createMarket,
  type MarketDescription,
  programmeOf,
  type SeatMatrix,
} from '@avantan/market';
import { simulate } from './simulate';

const matrix = (seats: MarketDescription['seats']): SeatMatrix => createMarket({ seats, applicants: [] }).seats;
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const share = (all: Applicant[], test: (applicant: Applicant) => boolean): number =>
  all.filter(test).length / all.length;

const REQUIREMENTS = ['', '', '', 'state:GOA', 'state:BIHAR|state:ASSAM', '!state:GOA', 'female'];
const seats = matrix(
  Array.from({ length: 700 }).flatMap((_, at) =>
    ['OPEN', 'OBC', 'EWS', 'SC', 'ST'].map((category) => ({
      ...{ institute: `I${at % 50}`, programme: `P${at}`, requires: REQUIREMENTS[at % 7]!, category, seats: 10 },
      meritList: at % 2 ? 'advanced' : 'main',
      reserves: { PwD: 2, 'PwD/blind': 1, veteran: 1 },
    })),
  ),
);
const { applicants, choicesOf } = simulate(seats, { applicants: 3000, seed: 'test' });
const lists = applicants.map((_, index) => choicesOf(index));

describe('simulated applicants', () => {
  it('make a valid market under one-to-all counting, with every rank used once on each list', () => {
    expect(createMarket({ seats: seats.rows, applicants }).applicants).toEqual(applicants);
    for (const list of ['main', 'advanced']) {
      expect(applicants.map(({ ranks }) => ranks[list]!).sort((one, other) => one - other)).toEqual(
        applicants.map((_, at) => at + 1),
      );
    }
  });

  it('rank alike, but not the same, on different lists', () => {
    const gap = mean(applicants.map(({ ranks }) => Math.abs(ranks['main']! - ranks['advanced']!))) / applicants.length;
    // Independent lists would give a third.
    expect(gap).toBeCloseTo(0.12, 1);
  });

  it('have national shares, and rank lower in reserved categories', () => {
    const categories = [null, 'EWS', 'OBC', 'SC'];
    expect(categories.map((name) => share(applicants, ({ category }) => category === name))).toEqual(
      [0.39, 0.115, 0.36, 0.1].map((part) => expect.closeTo(part, 1.3)),
    );
    const ranks = categories.map((name) =>
      mean(applicants.filter(({ category }) => category === name).map(({ ranks }) => ranks['main']!)),
    );
    expect(ranks).toEqual(ranks.toSorted((one, other) => one - other));
  });

  it("take a state's own categories in proportion to their seats, and none that has no seats", () => {
    const state = matrix(
      Object.entries({ OPEN: 50, BC: 40, MBC: 10 }).map(([category, seats]) => ({ programme: 'P', category, seats })),
    );
    const all = simulate(state, { applicants: 3000, seed: 'test' }).applicants;
    expect(['BC', 'MBC', 'OBC'].map((name) => share(all, ({ category }) => category === name))).toEqual([
      expect.closeTo(0.4, 1.3),
      expect.closeTo(0.1, 1.3),
      0,
    ]);
  });

  it('have one state each, and the plain tags and types that the seats use', () => {
    const states = applicants.map(({ tags }) => tags.filter((tag) => tag.startsWith('state:')).join());
    expect(new Set(states)).toEqual(new Set(['state:GOA', 'state:BIHAR', 'state:ASSAM']));
    expect(share(applicants, ({ tags }) => tags.includes('female'))).toBeCloseTo(0.3, 1);
    expect(new Set(applicants.map(({ horizontal }) => horizontal.join()))).toEqual(
      new Set(['', 'PwD', 'PwD/blind', 'veteran']),
    );
  });

  it('come from elsewhere too when the seats name only one state', () => {
    const quotas = matrix(
      ['state:GOA', '!state:GOA'].map((requires) => ({
        programme: 'P',
        pool: requires,
        requires,
        category: 'OPEN',
        seats: 9,
      })),
    );
    const tags = simulate(quotas, { applicants: 50, seed: 'test' }).applicants.map(({ tags }) => tags.join());
    expect(new Set(tags)).toEqual(new Set(['state:GOA', 'state:OTHER']));
  });
});

describe('simulated lists', () => {
  it('depend on the seed, and not on the order of calls', () => {
    const again = simulate(seats, { applicants: 3000, seed: 'test' });
    expect(again.applicants).toEqual(applicants);
    expect([2999, 7, 0, 7].map(again.choicesOf)).toEqual([2999, 7, 0, 7].map((index) => lists[index]));
    expect(simulate(seats, { applicants: 3000, seed: 'other' }).choicesOf(0)).not.toEqual(lists[0]);
  });

  it('hold about 112 choices, from a few to several hundred', () => {
    const lengths = lists.map((list) => list.length);
    expect(Math.abs(mean(lengths) - 112)).toBeLessThan(6);
    expect(Math.min(...lengths)).toBeLessThan(20);
    expect(Math.max(...lengths)).toBeGreaterThan(400);
  });

  it('follow another mean, and stop when the programmes run out', () => {
    const short = simulate(seats, { applicants: 1000, seed: 'test', meanChoices: 5 });
    expect(mean(short.applicants.map((_, index) => short.choicesOf(index).length))).toBeCloseTo(5, 0);
    const few = matrix(['P', 'Q'].map((programme) => ({ programme, category: 'OPEN', seats: 0 })));
    expect(simulate(few, { applicants: 1, seed: 'test' }).choicesOf(0).sort()).toEqual(['P', 'Q']);
  });

  it('hold no repeat, and nothing that the applicant cannot use', () => {
    const faulty = applicants.filter((applicant, index) => {
      const list = lists[index]!;
      const isUsable = list.every(
        (choice) =>
          [null, 'OPEN', applicant.category].includes(categoryOf(choice)) &&
          seats.programme(programmeOf(choice))!.pools.some((pool) => seats.eligibility.of(applicant)[pool.index]),
      );
      return (
        !isUsable || new Set(list.map((choice) => `${programmeOf(choice)} ${categoryOf(choice)}`)).size < list.length
      );
    });
    expect(faulty).toEqual([]);
  });

  it('name categories for a few of those who disclose one', () => {
    const pairing = applicants.filter((_, index) => lists[index]!.some((choice) => categoryOf(choice) !== null));
    expect(pairing.filter(({ category }) => category === null)).toEqual([]);
    expect(pairing.length / applicants.length).toBeCloseTo(0.02, 2);
  });

  it('agree on what is best, without being the same', () => {
    const favourites = new Set(lists.map(([first]) => programmeOf(first!)));
    expect(favourites.size).toBeGreaterThan(20);
    expect(favourites.size).toBeLessThan(350);
  });

  it('lean toward home', () => {
    const goan = lists.filter((_, index) => applicants[index]!.tags.includes('state:GOA')).flat();
    const atHome = goan.filter(
      (choice) => seats.programme(programmeOf(choice))!.pools[0]!.rows[0]!.requires === 'state:GOA',
    );
    // At most a quarter of the programmes open to her are at home.
    expect(atHome.length / goan.length).toBeGreaterThan(0.35);
  });
});
