import { applyRollEntry, SeatMatrix } from '@avantan/market';
import { Findings } from '@avantan/tables';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { mapsIn, readTexts } from '../testing';
import { checkNewcomers, readApplicants } from './applicants-file';

const seats = csv(
  'programme,pool,requires,category,seats,reserve:PwD,reserve:PwD/blind,reserve:women',
  'P,all,,OPEN,4,2,1,1',
  'P,all,,SC,1,0,0,0',
  'P,all,,EWS,1,0,0,0',
  'P,home,state:GOA,OPEN,1,0,0,0',
);
const read = (rows: string[], map?: string[]) =>
  readTexts({ seats, applicants: csv(...rows), map }, { counting: 'one-to-one' });
const claimsOf = async (rows: string[], map?: string[]) =>
  (await read(rows, map)).market.applicants.map(({ category, horizontal, tags }) =>
    [category, ...horizontal, ...tags].filter(Boolean).join(' '),
  );
const numbered = (header: string, ...cells: string[]) => [
  `applicant,rank,${header}`,
  ...cells.map((cell, at) => `a${at},${at + 1},${cell}`),
];
const ignoredIn = async (rows: string[]) => (await read(rows)).warnings.filter((text) => text.includes('is ignored.'));

describe('a roll with a column for each claim', () => {
  it.each([
    ['PwD', 'Yes', 'No'],
    ['is_pwd', 't', 'f'],
    ['PwBD Status (Y/N)', 'y', 'N'],
    ['Physically Handicapped', '1', '0'],
    ['Divyang', 'हाँ', 'नहीं'],
    ['Whether PH', 'TRUE', ''],
    ['type:PwD', '✓', '-'],
  ])('reads %s, with %s and %s', async (name, yes, no) => {
    expect(await claimsOf(numbered(name, yes, no))).toEqual(['PwD', '']);
  });

  it('reads gender, an inner type and a category', async () => {
    expect(
      await claimsOf(numbered('Category,Sex,PwD,EWS', 'GEN,F,blind,no', 'GEN,Male,No,yes', 'SC,female,,')),
    ).toEqual(['women PwD/blind', 'EWS', 'SC women']);
  });

  it('says what it guessed', async () => {
    expect((await read(numbered('Gender', 'F'))).warnings[0]).toBe(
      'applicants.csv:1: column "Gender" is taken to say who has type:women. If the column is no claim: --map "applicants: Gender is ignored".',
    );
  });

  it('refuses a value that could mean either, until the printed map settles it', async () => {
    const rows = numbered('Gender,PwD', 'F,No', 'Other,OH');
    const maps = mapsIn(await problemsOf(read(rows)));
    expect(maps).toEqual(
      [
        ...['Gender=Other is type:women', 'Gender=Other is nothing', 'Gender is ignored'],
        ...['PwD=OH is type:PwD', 'PwD=OH is nothing', 'PwD is ignored'],
      ].map((rule) => `applicants: ${rule}`),
    );
    expect(await claimsOf(rows, [maps[1]!, maps[3]!])).toEqual(['women', 'PwD']);
  });

  it('does not take 1 and 2 for genders, nor marks in science for a category', async () => {
    const rows = numbered('Gender,SC', '1,78', '2,91');
    expect(await claimsOf(rows)).toEqual(['', '']);
    expect(await ignoredIn(rows)).toEqual([expect.stringContaining('column "Gender" is ignored')]);
  });

  it('needs a map for each code of gender, since 1 can be either', async () => {
    expect(await problemsOf(read(numbered('Gender', '1', '0'), ['Gender is type:women']))).toHaveLength(1);
    expect(await claimsOf(numbered('Gender', '1', '0'), ['Gender=0 is type:women'])).toEqual(['', 'women']);
  });

  it('takes a column named category:SC for a claim, and not for her category', async () => {
    expect(await claimsOf(numbered('category:SC', 'yes', 'no'))).toEqual(['SC', '']);
  });

  it('refuses two categories for one applicant', async () => {
    expect(await problemsOf(read(numbered('Category,EWS', 'SC,Yes')))).toEqual([
      'applicants.csv:2: she has two categories, "SC" and "EWS". Correct the wrong one.',
    ]);
  });

  it.each([
    ['Quota', ['GEN', 'sc'], 'Quota is category', ['', 'sc']],
    ['Special', ['PH', ''], 'Special=PH is type:PwD', ['PwD', '']],
    ['Group', ['F', 'M'], 'Group=F is type:women', ['women', '']],
    ['Home', ['Goa', 'Kerala'], 'Home is tag:state:*', ['state:Goa', 'state:Kerala']],
    ['Status', ['Qualified', 'Failed'], 'Status=Failed is skipped', ['']],
    ['Eligible', ['Yes', 'No'], 'Eligible=No is skipped', ['']],
    ['Has certificate', ['Y', 'N'], 'Has certificate is type:PwD', ['PwD', '']],
  ])('warns of %s, with the map that reads it', async (name, cells, rule, claims) => {
    const rows = numbered(name, ...cells);
    expect(mapsIn(await ignoredIn(rows))[0]).toBe(`applicants: ${rule}`);
    expect(await claimsOf(rows, [rule])).toEqual(claims);
  });

  it.each([
    ['Verified Category', 'UR'],
    ['Revised Rank', '2'],
    ['Creamy Layer', 'Yes'],
  ])('warns of %s, which may overrule a column that is read', async (name, cell) => {
    expect(await ignoredIn(numbered(`Category,${name}`, `SC,${cell}`))).toEqual([
      expect.stringContaining(`"${name}" is ignored`),
    ]);
  });

  it('leaves alone a column of names, and guesses no type beside a column of them', async () => {
    expect(await ignoredIn(numbered('Name', 'Asha', 'Bala'))).toEqual([]);
    expect(await claimsOf(numbered('horizontal,Gender', 'PwD,F'))).toEqual(['PwD']);
    expect(await ignoredIn(numbered('horizontal,Gender', 'PwD,F'))).toHaveLength(1);
  });

  it('warns of the categories, types and tags that nobody has', async () => {
    expect((await read(numbered('horizontal', 'PwD'))).warnings).toEqual([
      'Nobody is of a reserved category, which some seats are for. If a column of the roll says who is, name it: --map "COLUMN is category".',
      'Nobody has type "PwD/blind" or "women", which some seats are for. If a column of the roll says who has it, name it: --map "COLUMN is type:PwD/blind".',
      'Nobody has tag "state:GOA", which some seats are for. If a column of the roll says who has it, name it: --map "COLUMN is tag:state:GOA".',
    ]);
  });
});

describe('a category with claims in its cell', () => {
  it('is taken apart', async () => {
    const cells = ['GE', '"GE,women"', 'SC-PwD', 'GEN-EWS (PH)', '"SC,EX"', 'Unreserved'];
    expect(await claimsOf(numbered('Category', ...cells))).toEqual(['', 'women', 'SC PwD', 'EWS PwD', 'SC EX', '']);
  });

  it.each(['SC-A', 'PwD', 'SC/EWS'])('is refused as %s, which has no one reading', async (cell) => {
    expect(mapsIn(await problemsOf(read(numbered('Category', cell, cell))))).toEqual([
      `applicants: Category=${cell} is category:NAME`,
    ]);
  });
});

describe('a roll that corrects an earlier one', () => {
  const known = { id: 'a0', ranks: { '': 9 }, category: 'EWS', horizontal: ['PwD/blind'], tags: ['state:GOA', 'nri'] };
  const over = async (header: string, cells: string) => {
    const matrix = (await read(numbered('Name', 'x'))).market.seats;
    const file = await readApplicants(textSource('f', csv(...numbered(header, cells))), new Findings(), matrix);
    return applyRollEntry(file!.entries[0]!, known);
  };

  it.each([
    ['Gender', 'M', {}],
    ['Gender', 'F', { horizontal: ['PwD/blind', 'women'] }],
    ['PwD', 'Yes', {}],
    ['PwD', 'No', { horizontal: [] }],
    ['EWS', 'No', { category: null }],
    ['tag:state:*', 'KERALA', { tags: ['nri', 'state:KERALA'] }],
  ])('changes by %s=%s only what that column speaks of', async (header, cells, change) => {
    expect(await over(header, cells)).toEqual({ ...known, ranks: { '': 1 }, ...change });
  });
});

it('does not enrol anew, under the id that a format shows, someone who was enrolled by her bare number', async () => {
  const findings = new Findings();
  checkNewcomers((await readApplicants(textSource('f', csv('applicant,rank', 'TN0007,1', 'TN0008,2')), findings))!, [
    '7',
  ]);
  expect(findings.problems.list()).toEqual([
    expect.stringMatching(/^f:2: applicant "TN0007" is not on the roll, but "7" is/),
  ]);
});

describe('ranks with letters', () => {
  const roll = (...ranks: string[]) => csv('applicant,rank', ...ranks.map((rank, at) => `a${at},${rank}`));
  const ranksOf = async (...ranks: string[]) =>
    (await readTexts({ applicants: roll(...ranks) })).market.applicants.map(({ ranks }) => ranks['']);

  it('are slotted in, and move others down only as far as the next gap', async () => {
    expect(await ranksOf('9', '8B', '8a', '8', '1', '20', '20 (A)')).toEqual([11, 10, 9, 8, 1, 20, 21]);
  });

  it('are refused where the letter may name another list', async () => {
    expect(await problemsOf(readTexts({ applicants: roll('1', '2', '1P') }))).toEqual([
      'applicants.csv:4: rank "1P" may be a place on another list. Give such ranks a column of their own.',
    ]);
  });

  it('are read in ranks.csv, list by list', async () => {
    const ranks = csv('applicant,merit_list,rank', 'a,,1A', 'b,,1', 'a,art,2');
    const { market } = await readTexts({ applicants: csv('applicant', 'a', 'b'), ranks });
    expect(market.applicants.map(({ ranks }) => ({ ...ranks }))).toEqual([{ '': 2, art: 2 }, { '': 1 }]);
  });

  it('cannot come in a part of the roll, since they would move the rest', async () => {
    const findings = new Findings();
    checkNewcomers((await readApplicants(textSource('f', roll('1A')), findings, new SeatMatrix([])))!, ['other']);
    expect(findings.problems.list()).toEqual([expect.stringContaining('Give the whole roll.')]);
  });
});

it('reads a national category that is spelt out, and asks of one that only looks like it', async () => {
  const spelt = ['Scheduled Caste', 'Scheduled Tribe (ST)', 'OBC (Non-Creamy Layer)', 'अन्य पिछड़ा वर्ग', 'अनुसूचित जाति'];
  expect(await claimsOf(numbered('Category', ...spelt))).toEqual(['SC', 'ST', 'OBC', 'OBC', 'SC']);
  const unclear = ['OBC (Creamy Layer)', 'Scheduled Caste (Arunthathiyar)'];
  expect(mapsIn(await problemsOf(read(numbered('Category', ...unclear))))).toEqual(
    unclear.map((text) => `applicants: Category=${text} is category:NAME`),
  );
});
