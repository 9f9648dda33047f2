import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
    ['matrix', "a state's matrix", example('matrices/state.csv')],
  ])('gives %s for %s', async (layout, _, text) => {
    expect(await layoutOf(textSource('m.csv', text))).toBe(layout);
  });
});
