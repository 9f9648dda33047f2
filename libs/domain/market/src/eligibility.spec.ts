import { createMarket } from './market';

describe('eligibility', () => {
  it("needs both the pool's tags, in any letter case, and a rank on its merit list", () => {
    const row = { programme: 'P1', category: 'OPEN', seats: 1 };
    const { seats, applicants } = createMarket({
      seats: [
        { ...row, pool: 'home', requires: 'state:GOA' },
        { ...row, pool: 'other', requires: '!state:GOA' },
        { ...row, pool: 'arts', meritList: 'Arts' },
      ],
      applicants: [
        { id: 'A', rank: 1, tags: ['STATE:goa'] },
        { id: 'B', rank: 2, tags: ['state:DELHI'] },
        { id: 'C', rank: 3, ranks: { ARTS: 1 } },
        { id: 'D', ranks: { arts: 2 }, tags: ['state:GOA'] },
        { id: 'E' },
      ],
    });
    const pools = applicants.map((applicant) =>
      seats.pools.filter(({ index }) => seats.eligibility.of(applicant)[index]).map(({ name }) => name),
    );
    expect(pools).toEqual([['home'], ['other'], ['other', 'arts'], ['arts'], []]);
  });
});
