import { asDate, csv, problemsOf, textSource, workbookOf } from '@avantan/tables/testing';
import { rankRoll, type RankRules } from './rank-roll';

async function rank(marks: string | Buffer, by: string, rules: Partial<RankRules> = {}) {
  const { rows, warnings } = await rankRoll(textSource('m.csv', marks), { by: [by], ...rules });
  const [header, ...body] = [...rows];
  return { header, body, order: body.map(([id, place]) => `${id}=${place}`).join(' '), warnings };
}

describe('making a merit list', () => {
  it('orders by the score, then by each tie-breaker, and keeps the other columns', async () => {
    const marks = csv(
      'Name,Roll No,Total,Maths,DOB',
      'W,04,90,50,13/01/2008',
      'X,03,90,50,02/12/2007',
      'Y,02,90,60,',
      'Z,01,100,-4,',
    );
    expect(await rank(marks, 'total,maths,dob:asc', { list: 'Main' })).toMatchObject({
      header: ['applicant', 'rank:main', 'Name', 'Total', 'Maths', 'DOB'],
      body: [
        ['01', 1, 'Z', 100, -4, ''],
        ['02', 2, 'Y', 90, 60, ''],
        ['03', 3, 'X', 90, 50, '02/12/2007'],
        ['04', 4, 'W', 90, 50, '13/01/2008'],
      ],
    });
  });

  it('lets the tied share a rank, leaves the absent without one, and says so', async () => {
    expect(await rank(csv('applicant,total', 'e,AB', 'c,5', 'b,5.0', 'd,0', 'a,9'), 'total')).toMatchObject({
      order: 'a=1 b=2 c=2 d=4 e=null',
      warnings: [
        'No "total", and so no rank: 1 applicant, starting with "e".',
        'Sharing a rank, until another --by or a --tie-seed parts them: 2 applicants, starting with "b".',
      ],
    });
  });

  it('draws the same lots as allocation does', async () => {
    // `printf 'lot:A' | sha256sum` begins c394; B gives 85e7, C 85b6 and D 350e.
    expect((await rank(csv('applicant,total', 'A,1', 'B,1', 'C,1', 'D,1'), 'total', { tieSeed: 'lot' })).order).toBe(
      'D=1 C=2 B=3 A=4',
    );
  });

  it.each([
    ['a sum with no rounding error', 'x+y', ['a,0.1,0.2', 'b,0.3,0'], 'a=1 b=1'],
    ['a weighted sum', 'x + 0.5*y', ['a,10,10', 'b,5,19'], 'a=1 b=2'],
    ['lowest first', 'x:asc', ['a,10,', 'b,9,', 'c,NA,'], 'b=1 a=2 c=null'],
    ['a missing tie-breaker last, either way', 'x,y:asc', ['a,1,', 'b,1,7'], 'b=1 a=2'],
    ['percentiles', 'x', ['a,99.9999998,', 'b,99.9999999,'], 'b=1 a=2'],
    ['numbers as people write them', 'x', ['a,"85,5",', 'b,86%,', 'c,−1,', 'd,1 200,'], 'd=1 b=2 a=3 c=4'],
    ['ids by their numbers', 'x,applicant:asc', ['A10,1,', 'A9,1,'], 'A9=1 A10=2'],
    [
      'dates in any form',
      'x:asc',
      ['a,2008-03-01,', 'b,29-Feb-2008,', 'c,"March 2, 2008",', 'd,28.02.2008,'],
      'd=1 b=2 a=3 c=4',
    ],
    ['dates with the month first', 'x:asc', ['a,02/01/2008,', 'b,01/31/2008,'], 'b=1 a=2'],
  ])('ranks %s', async (_, by, rows, order) => {
    expect((await rank(csv('applicant,x,y', ...rows), by)).order).toBe(order);
  });

  it('takes a column whose name has signs in it, and the dates of a workbook', async () => {
    const marks = workbookOf([
      ['Roll No', 'Marks (P+C, 200)', 'Born'],
      ['a', 1, asDate(39_538)],
      ['b', 1, asDate(39_537)],
    ]);
    expect((await rank(marks, '', { by: ['marks (p+c, 200)', 'born:asc'] })).order).toBe('b=1 a=2');
  });

  it('asks which way dates are written, where they do not show it', async () => {
    const marks = csv('applicant,dob', 'a,01/02/2008', 'b,02/01/2008');
    expect(await problemsOf(rank(marks, 'dob:asc'))).toEqual([
      'm.csv:1: the dates in "dob" could have the day or the month first. Give --dates dmy or --dates mdy.',
    ]);
    expect((await rank(marks, 'dob:asc', { dates: 'dmy' })).order).toBe('b=1 a=2');
    expect((await rank(marks, 'dob:asc', { dates: 'mdy' })).order).toBe('a=1 b=2');
  });

  it.each([
    ['totl', 'a,1,1,', 'm.csv:1: there is no column "totl" to rank by. Did you mean "total"?'],
    ['total', 'a,9o,1,', 'm.csv:2: total "9o" is not a number.'],
    ['total', 'a,"1,234",1,', 'm.csv:2: total "1,234" could have decimals or thousands.'],
    ['total+y', 'a,1,AB,', 'm.csv:2: y "AB" gives no score, but the rest of "total+y" does.'],
    ['y', 'a,1,2008-01-01,', 'm.csv:1: say which way "y" goes'],
    ['y:asc', 'a,1,30/02/2008,', 'm.csv:2: y "30/02/2008" is not a date.'],
    ['y:asc', 'a,1,13/02/08,', 'm.csv:2: y "13/02/08" is not a date.'],
    ['total', 'a,1,1,\na,2,1,', 'm.csv:3: applicant "a" is listed twice.'],
    ['total', '2.5031E+11,1,1,', 'm.csv:2: applicant "2.5031E+11" has been turned into a number'],
    ['total', 'a,1,1,3', 'm.csv:1: column "rank" has ranks already.'],
  ])('refuses --by %s with the row %j', async (by, row, problem) => {
    expect(await problemsOf(rank(csv('applicant,total,y,Rank', row), by))).toEqual([expect.stringContaining(problem)]);
  });
});
