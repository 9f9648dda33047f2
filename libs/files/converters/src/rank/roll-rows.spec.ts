import { readApplicants, readMap, readSeats } from '@avantan/market-files';
import { csvText, Findings, type Source } from '@avantan/tables';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { rankRoll } from './rank-roll';

const SEATS = csv(
  'programme,pool,requires,category,seats,reserve:women,reserve:PwD,reserve:PwD/blind',
  'P,all,,OPEN,9,1,2,1',
  'P,all,,SC,9,1,2,1',
  'P,all,,OBC-NCL,9,1,2,1',
  'P,home,state:Goa,OPEN,9,0,0,0',
);
const MARKS = csv(
  'Token,Category,Caste,Gender,PwD,State,Total',
  '01,Hostel,SCW,Female,No,Goa,70',
  '02,Day,OBC-NCL,Male,VH,Kerala,90',
  '03,Day,Gen,Other,Yes,Goa,80',
);
const MAP = [
  'Token is applicant',
  'Caste is category',
  'Caste=SCW is category:SC; type:women',
  'Gender=Other is type:women',
  'PwD=VH is type:PwD/blind',
  'State is tag:state:*',
];

const mapped = async (text: string, rules: string[]) => ({ ...textSource('m.csv', text), map: await readMap(rules) });

async function claimsIn(source: Source) {
  const findings = new Findings();
  const roll = await readApplicants(source, findings, await readSeats(textSource('seats.csv', SEATS), findings));
  findings.problems.throwIfAny();
  return roll!.entries
    .map(({ id, category, horizontal = [], tags = [] }) =>
      [id, category ?? 'OPEN', ...horizontal.toSorted(), ...tags].join(' '),
    )
    .sort();
}

describe('ranking with a map', () => {
  it('writes what the map says into the roll, and keeps what it sets aside', async () => {
    const source = await mapped(MARKS, MAP);
    const { rows, warnings } = await rankRoll(source, { by: ['total'] });
    expect([...rows].map((row) => row.join())).toEqual([
      'applicant,rank,category,Gender,PwD,tag:state:*,Total,type:women,type:PwD/blind,as given: Category,as given: Caste,as given: Gender,as given: PwD',
      '02,1,OBC-NCL,Male,,Kerala,90,no,yes,Day,OBC-NCL,Male,VH',
      '03,2,Gen,,Yes,Goa,80,yes,no,Day,Gen,Other,Yes',
      '01,3,SC,Female,No,Goa,70,yes,no,Hostel,SCW,Female,No',
    ]);
    expect([...warnings, ...source.map.takeIdle()]).toEqual([]);
  });

  it.each([
    [MAP, ['01 SC women state:Goa', '02 OBC-NCL PwD/blind state:Kerala', '03 OPEN PwD women state:Goa']],
    [
      ['Token is applicant', 'Category is ignored', 'Caste=SCW is SC', 'Gender is ignored', 'PwD=VH is Yes'],
      ['01 SC', '02 OBC-NCL PwD', '03 OPEN PwD'],
    ],
    [
      [
        'Token is applicant',
        'applicants: every category is Gen',
        'Category is ignored',
        'Gender=Other is category:SC',
        'PwD is ignored',
      ],
      ['01 OPEN women', '02 OPEN', '03 SC'],
    ],
  ])('writes a roll that has the same claims without the map (%#)', async (rules, claims) => {
    const { rows } = await rankRoll(await mapped(MARKS, rules), { by: ['total'] });
    expect(await claimsIn(await mapped(MARKS, rules))).toEqual(claims);
    expect(await claimsIn(textSource('roll.csv', [...csvText(rows)].join('')))).toEqual(claims);
  });

  it('says how each column was taken, and which rule did nothing', async () => {
    const marks = csv('Roll No,Name,PH,Total,DOB', '1,Asha,Y,5,2008-01-31');
    const source = await mapped(marks, ['PH is type:PwD', 'Name is programme']);
    const { readings } = await rankRoll(source, { by: ['total', 'dob:asc'] });
    expect(readings.flatMap(({ columns }) => columns.map(({ name, takenAs }) => [name, takenAs]))).toEqual([
      ['Roll No', 'applicant'],
      ['Name', null],
      ['PH', 'type:PwD'],
      ['Total', 'score'],
      ['DOB', 'tie-breaker 1'],
    ]);
    expect(source.map.takeIdle()).toEqual([
      'The map\'s "Name is programme" has no effect: that file has no use for it.',
    ]);
  });

  it.each([
    ['a column of ids', ['Hall No,Total', 'a,1', 'b,2'], 'total', 'b a'],
    ['ids that repeat', ['Roll No,Admission No,Total', '1,a,1', '1,b,2'], 'total', 'b a'],
    ['old ranks', ['applicant,Rank,Total', 'a,1,1', 'b,2,2'], 'total', 'b a'],
    ['a word for no score', ['applicant,Total', 'a,Withheld', 'b,2'], 'total', 'b a'],
    ['a part of a sum that is blank', ['applicant,Maths,Physics', 'a,5,', 'b,2,2'], 'maths+physics', 'a b'],
    ['a rank of 0', ['applicant,JEE Rank', 'a,0', 'b,2'], 'jee rank', 'b a'],
  ])('takes the map that its own message gives for %s', async (_, lines, by, order) => {
    const [problem] = await problemsOf(rankRoll(textSource('m.csv', csv(...lines)), { by: [by] }));
    const source = await mapped(csv(...lines), [/--map "[^"]*"/.exec(problem!)![0]]);
    const [, ...rows] = (await rankRoll(source, { by: [by] })).rows;
    expect([rows.map(([id]) => id).join(' '), ...source.map.takeIdle()]).toEqual([order]);
  });
});

it('warns of a marksheet with nobody on it', async () => {
  expect((await rankRoll(textSource('m.csv', csv('applicant,total')), { by: ['total'] })).warnings).toEqual([
    'm.csv:1: nobody is listed below this header. Check that it is the right file.',
  ]);
});

it('ranks by the place of a column whose name another has too', async () => {
  const marks = textSource('m.csv', csv('applicant,Marks,Marks', 'a,2,1', 'b,1,2'));
  expect(await problemsOf(rankRoll(marks, { by: ['marks'] }))).toEqual([
    'm.csv:1: more than one column is called "marks". In --by, write "column 2" or "column 3" for it.',
  ]);
  const [, first] = (await rankRoll(marks, { by: ['column 3'] })).rows;
  expect(first).toEqual(['b', 1, '1', 2]);
});
