import { allocate } from '@avantan/engine';
import { csv, problemsOf } from '@avantan/tables/testing';
import { verify } from '@avantan/verifier';
import { readTexts } from '../testing/read-texts';

const seats = csv('programme,category,seats,merit_list', 'P1,OPEN,1,Law', 'P2,OPEN,1,Art');
const applicants = csv('applicant', 'a', '007');
const ranks = (...rows: string[]) => csv('applicant,merit_list,rank', ...rows);
const ranksIn = async (texts: object) => {
  const { market, warnings } = await readTexts({ seats, applicants, ...texts });
  return [...market.applicants.map(({ ranks }) => ({ ...ranks })), ...warnings];
};

describe('ranks.csv', () => {
  it('ranks a roll that has no column of ranks', async () => {
    expect(await ranksIn({ ranks: ranks('a,LAW,2', '007,Law,1', 'a,art,1', '007,art,') })).toEqual([
      { law: 2, art: 1 },
      { law: 1 },
    ]);
  });

  it("adds to the roll's own columns, and can repeat or fill them", async () => {
    const roll = csv('applicant,rank:law', 'a,1', '007,');
    expect(await ranksIn({ applicants: roll, ranks: ranks('a,law,1', '007,law,2', 'a,art,5') })).toEqual([
      { law: 1, art: 5 },
      { law: 2 },
    ]);
  });

  it('takes a blank list for the plain one, and any name for a name', async () => {
    const lists = csv('programme,category,seats,merit_list', 'P1,OPEN,1,', 'P2,OPEN,1,__proto__');
    const [hers] = await ranksIn({ seats: lists, ranks: ranks('a,,3', 'a,__proto__,4') });
    expect(Object.entries(hers)).toEqual([
      ['', 3],
      ['__proto__', 4],
    ]);
  });

  it('warns of a list that no seats go by, and of one that nobody is on', async () => {
    expect((await ranksIn({ ranks: ranks('a,law,1', 'a,arts,1') })).slice(2)).toEqual([
      'ranks.csv: no seats go by merit list "arts", so those ranks have no effect. Did you mean "art"?',
      'Nobody has a "rank:art", so the pools on that merit list stay empty.',
    ]);
  });

  it.each([
    ['b,law,2', 'applicant "b" is not on the roll. Correct the id, or add her to the applicants.'],
    ['7,law,2', expect.stringMatching(/^applicant "7" .*"007"/)],
    [',law,2', 'applicant is blank. Fill it in on every row.'],
    ['007,law,0', 'rank "0" is not a whole number from 1. Correct it.'],
    ['a,LAW,1', 'applicant "a" has a "rank:law" on line 2 too. Correct the id or the merit list that is wrong.'],
    ['007,law,1', 'rank:law 1 is a tie between "a" and "007". Correct the ranks, or give a tie seed.'],
    ['007,art,8', 'applicant "007" has a "rank:art" of 9 on the roll, and 8 here. Correct the wrong one.'],
  ])('refuses the row %s', async (row, problem) => {
    const texts = { seats, applicants: csv('applicant,rank:art', 'a,', '007,9'), ranks: ranks('a,law,1', row) };
    expect((await problemsOf(readTexts(texts))).map((one) => one.split(/(?<=^\S+) /))).toEqual([
      ['ranks.csv:3:', problem],
    ]);
  });

  it('is suggested for a roll with no ranks', async () => {
    expect((await problemsOf(readTexts({ seats, applicants })))[0]).toMatch(
      /Or give the ranks in a file, with --ranks\.$/,
    );
  });

  it('can have 25,000 lists, each of which decides its own programme', async () => {
    const count = 25_000;
    const lines = (header: string, rows: (at: number, next: number) => string) =>
      [header, ...Array.from({ length: count }, (_, at) => rows(at, (at + 1) % count))].join('\n');
    // Each wants her own programme first, but every even one puts her neighbour ahead.
    const { market } = await readTexts({
      seats: lines('programme,category,seats,merit_list', (at) => `P${at},OPEN,${1 - (at % 2)},L${at}`),
      applicants: lines('applicant', (at) => `A${at}`),
      ranks: lines('applicant,merit_list,rank', (at, next) => `A${at},L${at},2\nA${at},L${next},1`),
      choices: lines('applicant,choice 1,choice 2', (at, next) => `A${at},P${at},P${next}`),
    });
    const { allotments } = allocate(market);
    expect(allotments).toHaveLength(count / 2);
    expect(allotments.filter(({ preference }) => preference !== 2)).toEqual([]);
    expect(verify(market, allotments)).toEqual([]);
  }, 120_000);
});
