import { asDate, csv, problemsOf, textSource, workbookOf } from '@avantan/tables/testing';
import fc from 'fast-check';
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

  it('never takes a point between thousands for decimals in silence', async () => {
    expect(await problemsOf(rank(column('AIR', '1.200', '53'), 'AIR:asc'))).toEqual([
      'm.csv:2: AIR "1.200" could have decimals or thousands. Write a rank with digits only.',
    ]);
    expect((await rank(column('total', '1.050', '950'), 'total')).warnings).toEqual([
      'm.csv:1: total "1.050" is read as decimals. If its point marks thousands, write it with none.',
    ]);
    expect((await rank(column('total', '99.125', '100'), 'total')).warnings).toEqual([]);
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
    ['total', 'a,1,1,\na,2,1,', 'm.csv:3: applicant "a" is on line 2 too. Correct the id'],
    ['total', '2.5031E+11,1,1,', 'm.csv:2: applicant "2.5031E+11" has been turned into a number'],
    ['total', 'a,1,1,3', 'keep the old ranks under another name: --map "applicants: Rank is rank:earlier".'],
  ])('refuses --by %s with the row %j', async (by, row, problem) => {
    expect(await problemsOf(rank(csv('applicant,total,y,Rank', row), by))).toEqual([expect.stringContaining(problem)]);
  });
});

const column = (name: string, ...values: string[]) =>
  csv(`applicant,${name}`, ...values.map((value, at) => `${'abcdefgh'[at]},${value}`));

describe('dates as bare digits', () => {
  it.each([
    ['the day first', ['31012007', '01022007', '15122006'], '"31012007" is 31 January 2007'],
    ['the month first', ['01312007', '02012007', '12152006'], '"01312007" is 31 January 2007'],
    ['the year first', ['20070131', '20070201', '20061215'], '"20070131" is 31 January 2007'],
    ['a zero lost', ['31012007.0', '1022007.0', '15122006.0'], '"31012007.0" is 31 January 2007'],
    ['other forms among them', ['31/01/2007', '1022007', '15Dec2006'], '"1022007" is 1 February 2007'],
  ])('go by the calendar with %s, and a warning says so', async (_, dates, example) => {
    expect(await rank(column('D.O.B.', ...dates), 'D.O.B.:asc')).toMatchObject({
      order: 'c=1 a=2 b=3',
      warnings: [`m.csv:1: "D.O.B." is read as dates: ${example}.`],
    });
  });

  it('go by the calendar, whichever days they are', () => {
    const day = fc.integer({ min: 0, max: 20_000 }).map((days) => new Date(days * 86_400_000).toISOString());
    return fc.assert(
      fc.asyncProperty(fc.uniqueArray(day, { minLength: 1, maxLength: 8 }), async (days) => {
        const written = (form: string) => days.map((iso) => iso.replace(/^(\d+)-(\d+)-(\d+).*/, form));
        const orderOf = async (dates: string[], rules = {}) =>
          (await rank(column('dob', ...dates), 'dob:asc', rules)).order;
        const right = await orderOf(written('$1-$2-$3'));
        expect(await orderOf(written('$1$2$3'))).toBe(right);
        expect(
          await orderOf(
            written('$3$2$1').map((text) => String(Number(text))),
            { dates: 'dmy' },
          ),
        ).toBe(right);
        expect(await orderOf(written('$2$3$1'), { dates: 'mdy' })).toBe(right);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  it.each([
    ['years', 'Year of Birth', ['2007', '2008', '2006']],
    ["a spreadsheet's counts of days", 'DOB', ['39113', '39538', '39066']],
    ['times of day', 'Timestamp', ['1/31/2026 11:00:00 AM', '1/31/2026 1:00:00 PM', '1/31/2026 12:30:00 AM']],
  ])('are told from %s', async (_, name, values) => {
    expect(await rank(column(name, ...values), `${name}:asc`)).toMatchObject({ order: 'c=1 a=2 b=3', warnings: [] });
  });

  it('are dates or numbers as the user says, where the name does not', async () => {
    const marks = column('x', '31012007', '01022007');
    expect(await problemsOf(rank(marks, 'x:asc'))).toEqual([
      'm.csv:1: "x" could hold dates or numbers, such as "31012007". Write --by "x:date:asc" or --by "x:number:asc", where :asc puts the earliest or the lowest first.',
    ]);
    expect(await rank(marks, 'x:date:asc')).toMatchObject({ order: 'a=1 b=2', warnings: [] });
    expect(await rank(marks, 'x:number:asc')).toMatchObject({ order: 'b=1 a=2', warnings: [] });
  });

  it.each([
    ['dob', ['31012007'], 'm.csv:1: say which way "dob" goes: --by "dob:asc" puts the earliest date'],
    ['dob:asc', ['01022007', '02012007'], 'could have the day or the month first. Give --dates dmy or --dates mdy.'],
    ['dob:asc', ['31012007', '30022007'], 'm.csv:3: dob "30022007" is not a date.'],
    ['dob:asc', ['310107'], 'm.csv:2: dob "310107" is not a date.'],
    ['dob:asc', ['10207'], 'm.csv:2: dob "10207" is not a date.'],
    ['dob:asc', ['01.2007'], 'm.csv:2: dob "01.2007" is not a date.'],
    ['dob:asc', ['1170201600'], 'If these are numbers, write --by "dob:number:asc".'],
  ])('are refused for --by %s in %j', async (by, dates, problem) => {
    expect(await problemsOf(rank(column('dob', ...dates), by))).toEqual([expect.stringContaining(problem)]);
  });

  it('warns where a spreadsheet has changed only the dates that it could read', async () => {
    expect((await rank(column('dob', '13/02/2008', '2008-01-02'), 'dob:asc')).warnings).toEqual([
      'm.csv:1: a spreadsheet may have swapped the day and the month of some dates in "dob", such as "2008-01-02". Check them against their source.',
    ]);
  });
});

describe('which end comes first', () => {
  it.each(['JEE Rank', 'AIR', 'CRL', 'Merit No.', 'PhysicsRank'])('is the lowest for %s', async (name) => {
    expect(await rank(column(name, '"1,200"', '53A', '54', '53'), name)).toMatchObject({
      order: 'd=1 b=2 c=3 a=4',
      warnings: [
        `m.csv:1: "${name}" is taken as ranks, with the lowest first. Write --by "${name}:asc" to confirm that, or :desc to reverse it.`,
      ],
    });
  });

  it.each(['Total', '12th %', 'Final Year Marks', 'NTA Percentile', 'CGPA'])('is the highest for %s', async (name) => {
    expect(await rank(column(name, '1', '3', '2'), name)).toMatchObject({ order: 'b=1 c=2 a=3', warnings: [] });
  });

  it('is the highest, with a warning, for a name that says nothing', async () => {
    expect(await rank(column('Tamil', '70', '80'), 'tamil')).toMatchObject({
      order: 'b=1 a=2',
      warnings: [
        'm.csv:1: "tamil" is taken as marks, with the highest first. Write --by "tamil:desc" to confirm that, or :asc to reverse it.',
      ],
    });
  });

  it.each([
    'Age',
    'Total Income',
    'Negative Marks',
    'Attempts',
    'Random No',
    'Percentile Rank',
    'Year of Passing',
    'क्रम',
  ])('must be stated for %s', async (name) => {
    const marks = column(name, '2', '1', '3');
    expect(await problemsOf(rank(marks, name))).toEqual([
      `m.csv:1: say which way "${name}" goes: --by "${name}:asc" puts the lowest first, and --by "${name}:desc" last.`,
    ]);
    expect(await rank(marks, `${name}:asc`)).toMatchObject({ order: 'b=1 a=2 c=3', warnings: [] });
    expect(await rank(marks, `${name}:desc`)).toMatchObject({ order: 'c=1 a=2 b=3', warnings: [] });
  });

  it('must be stated for a sum of marks and ranks', async () => {
    expect(await problemsOf(rank(csv('applicant,total,AIR', 'a,90,7'), 'total+AIR'))).toEqual([
      expect.stringContaining('say which way "total+AIR" goes'),
    ]);
  });

  it('is never a rank of 0', async () => {
    expect(await problemsOf(rank(column('AIR', '0', '5'), 'AIR:asc'))).toEqual([
      'm.csv:2: AIR "0" is no rank, and would come before the first. If it stands for none, say so: --map "applicants: AIR=0 is NA".',
    ]);
  });

  it('is never a place on a preparatory list', async () => {
    expect(await problemsOf(rank(column('AIR', '53P', '54'), 'AIR:asc'))).toEqual([
      'm.csv:2: AIR "53P" may be a place on another list. Give such ranks a column of their own.',
    ]);
  });

  it("keeps a column's name as text in the option that it prints", async () => {
    expect(await problemsOf(rank(column("Father's income $", '5'), "Father's income $"))).toEqual([
      expect.stringContaining(`--by 'Father'\\''s income $:asc'`),
    ]);
  });
});
