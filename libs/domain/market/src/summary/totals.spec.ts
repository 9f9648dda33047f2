import { codesOf } from '../choice-table';
import { createMarket } from '../market';
import { totalsOf } from './totals';

const market = createMarket({
  seats: [
    { institute: 'North', programme: 'CS', category: 'OPEN', seats: 10, reserves: { PwD: 2, 'PwD/blind': 1 } },
    { institute: 'North', programme: 'CS', category: 'SC', seats: 3 },
    { institute: 'North', programme: 'EE', category: 'OPEN', seats: 5 },
    { institute: 'South', programme: 'ME', category: 'OPEN', seats: 4, requires: 'female;!abroad' },
    { institute: 'South', programme: 'AR', category: 'ST', seats: 2, meritList: 'arch', onlyFor: 'PwD' },
    { institute: 'West', programme: 'CE', category: 'OPEN', seats: 0 },
  ],
  applicants: [
    { id: 'a', rank: 1, tags: ['Female'], choices: ['CS', 'EE', 'ME'] },
    { id: 'b', rank: 2, category: 'SC', horizontal: ['pwd/blind'], choices: ['CS'] },
    { id: 'c', rank: 3, tags: ['female', 'abroad'] },
    { id: 'd', category: 'SC', horizontal: ['PwD'], choices: ['CE'] },
    { id: 'e', ranks: { arch: 1 }, category: 'ST', horizontal: ['PwD/deaf'] },
  ],
});

function inLines(parts: Parameters<typeof totalsOf>[0]) {
  return Object.fromEntries(
    Object.entries(totalsOf(parts)).map(([name, value]) => [
      name,
      value?.first?.map((total: object) => Object.values(total).map(String).join(' ')) ?? value,
    ]),
  );
}

describe("a market's totals", () => {
  it('give the seats, who has each claim, and who is eligible for one of its seats', () => {
    expect(inLines({ ...market, codesOf: (index) => codesOf(market.choices, index) })).toEqual({
      ...{ programmes: 5, seats: 24, applicants: 5, eligible: 4, choices: 5, lists: 3 },
      institutes: ['North 18 2 3', 'South 6 1 2', 'West 0 1 0'],
      categories: ['OPEN 19 2 3', 'SC 3 2 1', 'ST 2 1 1'],
      types: ['PwD 4 3 2', 'PwD/blind 1 1 1', 'PwD/deaf 0 1 0'],
      tags: ['female 4 2 1', 'abroad 0 1 0'],
      meritLists: [' 22 3 3', 'arch 2 1 1'],
    });
  });

  it('leave out what needs a file that was not given', () => {
    expect(inLines({ seats: market.seats })).toMatchObject({
      ...{ seats: 24, applicants: null, eligible: null, choices: null },
      categories: ['OPEN 19 null null', 'SC 3 null null', 'ST 2 null null'],
    });
    expect(inLines({ applicants: market.applicants })).toMatchObject({
      ...{ seats: null, applicants: 5, eligible: null, institutes: [] },
      categories: ['OPEN null 2 null', 'SC null 2 null', 'ST null 1 null'],
    });
  });

  it('list a thousand institutes, and count them all', () => {
    const seats = Array.from({ length: 1500 }, (_, at) => ({ programme: `P${at}`, category: 'OPEN', seats: 1 }));
    const { count, first } = totalsOf(createMarket({ seats, applicants: [] })).institutes;
    expect([count, first.length]).toEqual([1500, 1000]);
  });
});
