import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMap } from '@avantan/market-files';
import { csv, textSource } from '@avantan/tables/testing';
import { layoutOf } from './layout';

const example = (path: string) => readFileSync(join(__dirname, '../../../../examples', path), 'utf8');

describe('telling the layout of a file of seats', () => {
  it.each([
    ['seats', 'our own file', example('market/seats.csv')],
    ['seats', 'a file with no categories', csv('Elective,Seats', 'Optics,30')],
    ['seats', 'a file that lacks its seats', csv('programme,category', 'CS,OPEN')],
    ['seats', 'an empty file', ''],
    ['seats', 'a PDF', '%PDF-1.7'],
    ['josaa', "JoSAA's matrix", example('matrices/josaa.csv')],
    [
      'josaa',
      "JoSAA's long form",
      csv('Institute,Program,Quota,Seat Type,Gender,Seats', 'Hill,Civil,AI,SC,Gender-Neutral,1'),
    ],
    [
      'seats',
      "our own file in JoSAA's words",
      csv('institute,programme,quota,pool,requires,category,seats', 'Hill,CE,AI,Gender-Neutral,,SC,1'),
    ],
    ['seats', 'a column "Open" that holds no seats', csv('Course,Seats,Open', 'Optics,30,yes')],
    ['matrix', 'categories over reserves', csv(',SC,,ST,', 'Branch,Boys,Girls,Boys,Girls', 'CS,1,1,1,1')],
    ['matrix', 'no national category but GM', csv('Branch,GM,2A,Total Seats', 'CS,2,1,3')],
    ['matrix', "a state's matrix", example('matrices/state.csv')],
  ])('gives %s for %s', async (layout, _, text) => {
    expect(await layoutOf(textSource('m.csv', text))).toBe(layout);
  });

  it('goes by the map', async () => {
    const source = textSource('m.csv', csv('Post,GM,BC', 'Clerk,2,1'));
    const map = await readMap(['Post is programme', 'GM is category:OPEN']);
    expect([await layoutOf(source), await layoutOf({ ...source, map })]).toEqual(['seats', 'matrix']);
  });
});
