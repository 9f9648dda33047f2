import {
  type Applicant,
  categoryOf,
  codesOf,
  createMarket,
  type MarketDescription,
  programmeOf,
  type SeatMatrix,
  SkippedChoices,
} from '@avantan/market';
import { simulate, type Simulation } from './simulate';

const matrix = (seats: MarketDescription['seats']): SeatMatrix => createMarket({ seats, applicants: [] }).seats;
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const share = (all: Applicant[], test: (applicant: Applicant) => boolean): number =>
  all.filter(test).length / all.length;

/** What allocation would say of choices that give their applicant nothing. It throws if the market is not valid. */
function skippedChoices(seats: SeatMatrix, { applicants, choicesOf }: Simulation): string[] {
  const market = createMarket({
    seats: seats.rows,
    applicants: applicants.map((applicant, index) => ({ ...applicant, choices: choicesOf(index) })),
  });
  const skipped = new SkippedChoices(market.seats);
  market.applicants.forEach((applicant, index) => skipped.examine(applicant, codesOf(market.choices, index)));
  return skipped.warnings();
}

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
const simulation = simulate(seats, { applicants: 3000, seed: 'test' });
const { applicants, choicesOf } = simulation;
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
    expect(skippedChoices(seats, simulation)).toEqual([]);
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

describe('rows with terms of their own', () => {
  const typesFor = (...rows: Partial<MarketDescription['seats'][number]>[]): Record<string, number> => {
    const seats = matrix(rows.map((row, at) => ({ programme: `P${at}`, category: 'OPEN', seats: 0, ...row })));
    const all = simulate(seats, { applicants: 5000, seed: 'test' }).applicants;
    const claims = [...new Set(all.map(({ horizontal }) => horizontal.join(';')))];
    return Object.fromEntries(
      claims.map((text) => [text, share(all, ({ horizontal }) => horizontal.join(';') === text)]),
    );
  };
  const about = (part: number) => expect.closeTo(part, 1.5);

  it('give applicants the types that they are only for, by their seats, and PwD a quarter as often', () => {
    expect(
      typesFor({ seats: 40 }, { seats: 40, onlyFor: 'PwD' }, { seats: 20, onlyFor: 'veteran' }, { onlyFor: 'sport' }),
    ).toEqual({ '': about(0.7), PwD: about(0.1), veteran: about(0.2) });
  });

  it('give all the types that they need, each alternative, and none that they bar', () => {
    expect(typesFor({ seats: 60, onlyFor: '!rural' }, { seats: 40, onlyFor: 'school;poor|rural;!veteran' })).toEqual({
      '': about(0.6),
      'poor;school': about(0.2),
      'rural;school': about(0.2),
    });
  });

  it("give a reserve's type to some of those whom its row is for", () => {
    expect(typesFor({ seats: 10, onlyFor: 'school', reserves: { 'school/rural': 2, veteran: 3 } })).toEqual({
      school: about(0.5),
      'school/rural': about(0.2),
      'school;veteran': about(0.3),
    });
  });

  it('give nobody two types that one-to-all counting would refuse', () => {
    expect(typesFor({ seats: 5, reserves: { sport: 1, veteran: 1 } }, { seats: 5, onlyFor: 'sport;veteran' })).toEqual({
      '': about(0.8),
      sport: about(0.1),
      veteran: about(0.1),
    });
  });

  it('are chosen by exactly those who can use them, whatever the first row of the pool asks', () => {
    const seats = matrix([
      { programme: 'P', category: 'OPEN', seats: 5, requires: 'percentile50' },
      { programme: 'P', category: 'OBC', seats: 5, requires: 'rural', meritList: 'state' },
      { programme: 'Q', category: 'OPEN', seats: 5, onlyFor: 'veteran' },
    ]);
    const simulation = simulate(seats, { applicants: 3000, seed: 'test' });
    expect(skippedChoices(seats, simulation)).toEqual([]);
    expect(
      simulation.applicants.map((_, index) => [...new Set(simulation.choicesOf(index).map(programmeOf))].sort()),
    ).toEqual(
      simulation.applicants.map(({ category, horizontal, tags }) => [
        ...(tags.includes('percentile50') || (category === 'OBC' && tags.includes('rural')) ? ['P'] : []),
        ...(horizontal.includes('veteran') ? ['Q'] : []),
      ]),
    );
    expect(share(simulation.applicants, ({ tags }) => tags.includes('rural'))).toEqual(about(1 / 3));
  });
});

describe('a merit list for each programme', () => {
  const ownLists = (length: number): SeatMatrix =>
    matrix(
      Array.from({ length }, (_, at) => ({ programme: `p${at}`, meritList: `p${at}`, category: 'OPEN', seats: 2 })),
    );
  const options = { applicants: 500, seed: 'test', meanChoices: 8 };

  it('has everyone on it while the roll can have a column for each', () => {
    const { applicants, rankColumns } = simulate(ownLists(200), options);
    expect(rankColumns).toHaveLength(200);
    expect(new Set(applicants.map(({ ranks }) => Object.keys(ranks).length))).toEqual(new Set([200]));
  });

  it('beyond that, ranks only those who chose the programme, from 1 with no gap', () => {
    const seats = ownLists(201);
    const { applicants, rankColumns, choicesOf } = simulate(seats, options);
    expect(rankColumns).toEqual([]);
    expect(applicants.map(({ ranks }) => Object.keys(ranks).sort())).toEqual(
      applicants.map((_, index) => choicesOf(index).sort()),
    );
    for (const list of seats.meritLists) {
      const taken = applicants.flatMap(({ ranks }) => ranks[list] ?? []).sort((one, other) => one - other);
      expect(taken).toEqual(taken.map((_, at) => at + 1));
    }
  });

  it('refuses to make more ranks than a file can have', () => {
    expect(() => simulate(ownLists(201), { ...options, meanChoices: 1, mostRanks: 100 })).toThrow(
      'ranks.csv can have 100 rows, which is enough for only 100 applicants with lists of this length. Ask for fewer applicants, or fewer choices each.',
    );
  });
});
