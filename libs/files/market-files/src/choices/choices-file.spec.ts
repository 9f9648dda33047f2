import { type Choice, choicesOf } from '@avantan/market';
import { csvText } from '@avantan/tables';
import { csv, problemsOf } from '@avantan/tables/testing';
import { readTexts } from '../testing/read-texts';
import { choiceRows } from './choices-file';

async function listsIn(choices: string): Promise<Record<string, Choice[]>> {
  const { market } = await readTexts({ choices });
  return Object.fromEntries(
    market.applicants.map(({ id }, index) => [id, choicesOf(market.choices, index, market.seats)]),
  );
}

describe('choices.csv', () => {
  it('sorts the long form by preference as a number, whatever the order of rows and columns', async () => {
    const choices = csv('category,programme,applicant,preference', 'sc,P1,b,10', ',P2,a,1', ',P2,b,9', 'GEN,P1,b,2');
    expect(await listsIn(choices)).toEqual({
      a: ['P2'],
      b: [{ programme: 'P1', category: 'OPEN' }, 'P2', { programme: 'P1', category: 'SC' }],
    });
  });

  it('reads the wide form, with gaps and columns out of order', async () => {
    const choices = csv('Timestamp,Choice 10,applicant,choice_2,Choice1', 'noon,P1,b,P2,', 'noon,,a,,');
    expect(await listsIn(choices)).toEqual({ a: [], b: ['P2', 'P1'] });
  });

  it('warns of a column of the wide form that it cannot number', async () => {
    const { warnings } = await readTexts({ choices: csv('applicant,choice 1,choice 2 branch', 'a,P1,P2') });
    expect(warnings).toEqual([
      'choices.csv:1: column "choice 2 branch" is ignored. If it holds choices, say so, as in --map "choices: choice 2 branch is choice 2".',
    ]);
  });

  it('reads back what it writes', async () => {
    const choices = ['P2', { programme: 'P1', category: 'SC' }];
    expect(await listsIn([...csvText(choiceRows([{ id: 'b', choices }]))].join(''))).toEqual({ a: [], b: choices });
  });

  it('sorts a list that spans pages of the collector', async () => {
    const ids = [...'abcdefg'];
    const rows = Array.from({ length: 70_000 }, (_, at) => `${ids[at % 7]},${70_000 - at},${at === 0 ? 'P2' : 'P1'}\n`);
    const { market } = await readTexts({
      applicants: csv('applicant,rank', ...ids.map((id, at) => `${id},${at + 1}`)),
      choices: `applicant,preference,programme\n${rows.join('')}`,
    });
    const list = choicesOf(market.choices, 0, market.seats);
    expect([list.length, list.indexOf('P2')]).toEqual([10_000, 9_999]);
  });

  it.each([
    'Roll No,Preference 1,Preference 2,Preference 3',
    'Application Number,1st Choice,2nd choice (optional),3rd Choice',
    'applicant,First option,Second option,Third option',
    'applicant,Your first choice,Your second choice,Your third choice',
    'applicant,Branch Preference 1,Branch Preference 2,Branch Preference 3',
    'applicant,Choice I,Choice-II,Choice III',
    'applicant,Your list [Choice #1],Your list [Choice #2],Your list [Choice #3]',
  ])('reads the wide form under %s', async (header) => {
    expect(await listsIn(csv(`Course,${header}`, 'B.Tech,a,P2,NA,P1', 'B.Tech,b,-,-,-'))).toEqual({
      a: ['P2', 'P1'],
      b: [],
    });
  });

  it('does not take her community for the category of each choice', async () => {
    expect(await listsIn(csv('Roll No,Community,Choice No,Program', 'b,SC,1,P1'))).toEqual({ a: [], b: ['P1'] });
  });

  it.each([
    ['z,1,P1,\nz,2,P2,', 'applicant "z" is not on the roll. Correct the id, or add her to the applicants.'],
    ['a,2,p2,', 'programme "p2" is not in the seat matrix. Did you mean "P2"?'],
    ['a,2,P2,BC', 'category "BC" is neither a national one nor in the seat matrix. Use one of OPEN, SC, ST, OBC, EWS.'],
    ['a,,P2,', 'preference is blank. Write a whole number from 0.'],
    ['a,1,P2,', 'preference 1 of applicant "a" is also on line 2. Give each of her choices its own number.'],
  ])('refuses %j', async (row, problem) => {
    const choices = csv('applicant,preference,programme,category', 'a,1,P1,', row);
    expect(await problemsOf(readTexts({ choices }))).toEqual([`choices.csv:3: ${problem}`]);
  });

  it('counts the choices that an applicant cannot use', async () => {
    const { warnings } = await readTexts({
      seats: csv('programme,requires,category,seats', 'P1,,OPEN,1', 'P2,female,OPEN,1'),
      choices: csv('applicant,preference,programme,category', 'a,1,P2,', 'a,2,P1,SC', 'b,1,P1,', 'b,2,P1,SC'),
    });
    expect(warnings).toEqual([
      expect.stringContaining('Nobody has tag "female"'),
      '1 choice is skipped because the applicant is not eligible for any pool of the programme (first: "P2" of applicant "a").',
      '1 choice is skipped because the applicant has not disclosed the category (first: "P1" of applicant "a").',
      '1 choice is skipped because an earlier choice already covers it (first: "P1" of applicant "b").',
    ]);
  });
});
