import { csv, textSource } from '@avantan/tables/testing';
import { surveyOf } from './survey';

it('gives the columns of a roll with no known id, from under its title, with every value of a coded one', async () => {
  const rows = Array.from({ length: 50 }, (_, at) => `F${at},${['GEN', 'BC'][at % 2]}`);
  const [reading] = await surveyOf(textSource('r.csv', csv('Our applicants,', 'Token,Caste', ...rows)), 'applicants');
  expect(reading).toEqual({
    file: 'r.csv',
    kind: 'applicants',
    rows: 50,
    columns: [
      { name: 'Token', index: 0, takenAs: null, by: null, values: ['F0', 'F1', 'F2', 'F3', 'F4'] },
      {
        name: 'Caste',
        index: 1,
        takenAs: 'category',
        by: 'usual name',
        values: ['GEN', 'BC'],
        allValues: ['GEN', 'BC'],
      },
    ],
  });
});
