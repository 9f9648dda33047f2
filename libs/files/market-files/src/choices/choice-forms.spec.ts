import { choicesOf } from '@avantan/market';
import { csv, problemsOf } from '@avantan/tables/testing';
import { mapsIn, readTexts } from '../testing';

const seats = csv(
  'institute,programme,title,category,seats',
  'Hill,11-CS,Computing,OPEN,1',
  'Hill,11-CS,Computing,SC,1',
  'Hill,11-C,C++,OPEN,1',
  'Vale,22-CS,Computing,OPEN,1',
  'Vale,22-PO,"Pots, Pans",OPEN,1',
);
const byCode = csv('College Code,Branch Code,category,seats', '11,CS,OPEN,1', '11,ME,OPEN,1', '22,CS,OPEN,1');

async function listOf(rows: string[], more: { seats?: string; map?: string[] } = {}) {
  const { market } = await readTexts({ seats, choices: csv(...rows), ...more });
  return choicesOf(market.choices, 0, market.seats);
}

describe('choices', () => {
  it.each([
    [['applicant,preference,College,Course', 'a,2,HILL,computing', 'a,1,Vale,"Pots, Pans"']],
    [['applicant,preference,Inst Code,Institute Name,Branch Code', 'a,1,22,Vale,22-PO', 'a,2,11,Hill,11-CS']],
    [['applicant,choice 1,choice 2', 'a,POTS / PANS,Hill - Computing']],
    [['applicant,College 1,Branch 1,College 2,Branch 2', 'a,Vale,"Pots, Pans",Hill,Computing']],
    [['applicant,P1,P2,P3', 'a,22-PO,11-CS,']],
    [['applicant,Choices', 'a,22-PO_11-CS']],
    [['applicant,Preferences', `a,"['22-PO', '11-CS']"`]],
    [['applicant,11-CS,C++,"Your list [Pots, Pans]"', 'a,2nd,,Choice 1']],
  ])('are read from %j', async (rows) => {
    expect(await listOf(rows)).toEqual(['22-PO', '11-CS']);
  });

  it('find by college and branch the ids that the seats made of them', async () => {
    const rows = ['applicant,preference,College Code,Branch Code', 'a,1,22,CS', 'a,2,11,ME'];
    expect(await listOf(rows, { seats: byCode })).toEqual(['22-CS', '11-ME']);
  });

  it('can have names of colleges where the seats have codes, if the ids need neither', async () => {
    const rows = ['applicant,preference,College,programme', 'a,1,Vale,22-CS', 'a,2,Hill,11-ME', 'a,3,Hill,11-CS'];
    expect(await listOf(rows, { seats: byCode })).toEqual(['22-CS', '11-ME', '11-CS']);
  });

  it.each([
    ['Vale,11-CS', '"Vale" has no programme "11-CS" in the seat matrix. Correct it, or add its seats.'],
    [',Computing', 'programme "Computing" could be "11-CS" or "22-CS". Give its id, or its institute.'],
    ['Hill,C#', '"Hill" has no programme "C#" in the seat matrix. Correct it, or add its seats.'],
  ])('refuse %s', async (cells, fault) => {
    const rows = ['applicant,preference,College,programme', `a,1,${cells}`];
    expect(await problemsOf(listOf(rows))).toEqual([`choices.csv:2: ${fault}`]);
  });

  it.each([
    ['other colleges', csv('institute,programme,category,seats', 'HILL,CSE,OPEN,1'), ['a,1,VALE,CSE']],
    ['no colleges', csv('programme,category,seats', 'CSE,OPEN,1'), ['a,1,VALE,CSE', 'b,1,HILL,CSE']],
  ])('never drop the college where the seats have %s', async (_, seats, rows) => {
    const problems = await problemsOf(listOf(['applicant,preference,College,programme', ...rows], { seats }));
    expect(problems[0]).toMatch(/^choices.csv:2: institute "VALE" is not in the seat matrix/);
  });

  it.each([
    [['Roll No,Course,Second Preference', 'a,22-PO,11-CS'], 0, ['22-PO', '11-CS']],
    [['Roll No,Course Applied,Alternate Course', 'a,22-PO,11-CS'], 1, ['22-PO', '11-CS']],
    [['Roll No,Course', 'a,22-PO'], 1, ['22-PO']],
  ])('ask which column is her first choice in %j', async (rows, from, list) => {
    const map = mapsIn(await problemsOf(listOf(rows)))
      .slice(from)
      .filter((rule) => !rule.includes('COLUMN'));
    expect(await listOf(rows, { map })).toEqual(list);
  });

  it('warn that a choice cannot name a pool', async () => {
    const pooled = csv('programme,pool,category,seats', 'P,State,OPEN,1', 'P,NRI,OPEN,1');
    const { warnings } = await readTexts({
      seats: pooled,
      choices: csv('applicant,preference,programme,Quota', 'a,1,P,State'),
    });
    expect(warnings).toEqual([expect.stringContaining('"Quota" is ignored. A choice tries every pool')]);
  });

  it('are left out with an applicant whom the map skips', async () => {
    const applicants = csv('applicant,rank,Status', 'z,1,Withdrawn', 'a,2,');
    const choices = csv('applicant,choice 1', 'z,11-CS', 'a,22-CS');
    const { market } = await readTexts({ seats, applicants, choices, map: ['Status=Withdrawn is skipped'] });
    expect([market.applicants.length, choicesOf(market.choices, 0, market.seats)]).toEqual([1, ['22-CS']]);
  });

  it('refuse a college with no branch beside it', async () => {
    expect(await problemsOf(listOf(['applicant,College 1,Branch 1,College 2,Branch 2', 'a,Hill,,Vale,22-CS']))).toEqual(
      ['choices.csv:2: Branch 1 is blank, though its institute is given. Fill it in.'],
    );
  });

  it('name the column that would tell two titles apart', async () => {
    const rows = ['applicant,preference,Campus,programme', 'a,1,Vale,Computing'];
    const map = mapsIn(await problemsOf(listOf(rows)));
    expect(map).toEqual(['choices: Campus is institute']);
    expect(await listOf(rows, { map })).toEqual(['22-CS']);
  });

  it.each(['0', '87'])('refuse %s in a grid, which may be a mark or a way to say no', async (cell) => {
    const rows = ['applicant,11-CS,22-CS', `a,${cell},1`];
    const map = mapsIn(await problemsOf(listOf(rows)));
    expect(map).toEqual([`choices: *=${cell} is nothing`]);
    expect(await listOf(rows, { map })).toEqual(['22-CS']);
  });

  it('ask which of two sets of numbered columns they are', async () => {
    const rows = ['applicant,Sem 1,Sem 2,Elective 1,Elective 2', 'a,8.1,7.9,22-CS,11-C'];
    const map = mapsIn(await problemsOf(listOf(rows))).slice(2);
    expect(await listOf(rows, { map })).toEqual(['22-CS', '11-C']);
  });

  it.each([
    [['applicant,11-CS,22-CS,33-CS', 'a,1,2,3'], 'choices: 33-CS is programme:ID'],
    [['applicant,College,choice 1', 'a,Vale,11-CS'], 'choices: College is institute'],
    [['applicant,preference,programme,category', 'b,1,11-CS,SC', 'b,2,22-CS,SC'], 'choices: category is ignored'],
  ])('warn of what %j leaves in doubt', async (rows, rule) => {
    expect(mapsIn((await readTexts({ seats, choices: csv(...rows) })).warnings)).toContain(rule);
  });

  it('warn of a programme that a grid has no column for', async () => {
    const { warnings } = await readTexts({ seats, choices: csv('applicant,11-CS,11-C,22-CS', 'a,1,2,3') });
    expect(warnings).toContain(
      'choices.csv:1: there is no column for 1 programme, starting with "22-PO", so nobody chooses those.',
    );
  });

  it('can be the roll too, with a row for each choice', async () => {
    const both = csv('Roll No,Rank,Priority,Choice Code', 'a,1A,1,22-CS', 'a,1A,2,11-CS', 'b,1,1,11-CS');
    const { market } = await readTexts({ seats, applicants: both, choices: both });
    expect(market.applicants.map(({ id, ranks }) => [id, ranks['']])).toEqual([
      ['a', 2],
      ['b', 1],
    ]);
  });
});

it('finds a programme whose id is its name however that is punctuated, but not so a code', async () => {
  const named = csv('programme,category,seats', 'B.A. History,OPEN,1', 'B.Sc. Physics,OPEN,1', 'CS-A,OPEN,1');
  const listed = (cells: string) => listOf(['applicant,choice 1,choice 2', `a,${cells}`], { seats: named });
  expect(await listed('Bsc physics,BA (History)')).toEqual(['B.Sc. Physics', 'B.A. History']);
  expect(await problemsOf(listed('CSA,'))).toEqual([expect.stringContaining('"CSA" is not in the seat matrix')]);
});
