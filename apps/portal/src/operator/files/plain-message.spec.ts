import { ranksFromMarks, readAnySeats, recipeIn, type RecipeText } from '@avantan/converters';
import { readApplicants } from '@avantan/market-files';
import { Findings } from '@avantan/tables';
import { textSource } from '@avantan/tables/testing';
import { plainMessage } from './plain-message';

jest.mock('../../language/language', () => ({ language: () => 'en' }));

/** What the real readers say, as the page shows it, with each offer in brackets. */
async function toldOf(kind: 'seats' | 'applicants', text: string, options: RecipeText = {}) {
  const [source, findings] = [textSource('f.csv', text), new Findings()];
  const recipe = recipeIn(options, { [kind]: source });
  if (kind === 'seats') await readAnySeats(source, recipe, findings);
  else await (recipe.ranking ? ranksFromMarks(source, recipe.ranking, findings) : readApplicants(source, findings));
  return [...findings.problems.list(), ...findings.warnings]
    .flatMap((message) => plainMessage(message).parts)
    .map((part) => (typeof part === 'string' ? part : `[${part.option?.value ?? part.rules.join()}]`))
    .join('');
}

it.each<[Parameters<typeof toldOf>, string]>([
  [['seats', 'Course,Intake\nBA,4'], 'To reserve some: [carry]'],
  [['seats', 'Course,Intake,Labs\nBA,4,2'], 'To reserve some, choose: [carry]'],
  [['seats', 'Course,Intake,A,B,C,D,E\nBA,5,1,1,1,1,1'], 'Say beside each column whose seats it has'],
  [['seats', 'Course,Intake\nBA,4', { pwd: 'separate' }], 'This is not JoSAA’s matrix.'],
  [['applicants', 'Token,Rank\na,1'], 'Which column is “Applicant’s id”?'],
  [['applicants', 'Roll No,Marks\na,1'], '“Order of merit”. If a lottery alone decides:[applicants: every rank is 1]'],
  [['applicants', 'Roll No,Rank,Sex\na,1,F'], 'say how:[applicants: Sex is type:women][applicants: Sex is ignored]'],
  [['applicants', 'Roll No,Marks\na,7\nb,7', { by: ['Marks:desc'] }], '2 applicants share a rank'],
  [['applicants', 'Roll No,Marks\na,7\nb,AB', { by: ['Marks:desc'] }], 'and so no seat: 1, starting with b.'],
  [['applicants', 'Roll No,DOB\na,01/02/2008\nb,02/01/2008', { by: ['DOB:asc'] }], '[dmy] [mdy]'],
  [['applicants', 'Roll No,X\na,31012008\nb,15022008', { by: ['X:asc'] }], 'Say which: [X:date:asc] or [X:number:asc]'],
  [['applicants', 'Roll No,Rank,Marks\na,1,7', { by: ['Marks:desc'] }], 'under “More about the ranks”'],
])('speaks of %j with no flag and no command', async (upload, words) => {
  const told = await toldOf(...upload);
  expect(told).toContain(words);
  expect(told).not.toMatch(/^$|--|avantan/);
});
