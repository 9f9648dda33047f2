import { csvText } from '@avantan/tables';
import { csv, problemsOf } from '@avantan/tables/testing';
import { readTexts } from '../testing/read-texts';
import { allotmentRows } from './allotments-file';

describe('allotments.csv as held seats', () => {
  it('reads what a round wrote, as holders who float', async () => {
    const seat = { applicant: 'b', programme: 'P1', pool: '', category: 'SC' };
    const held = [...csvText(allotmentRows([{ ...seat, dereserved: false, preference: null }]))].join('');
    expect(held).toBe(csv('applicant,programme,pool,category,dereserved,preference', 'b,P1,,SC,no,'));
    expect((await readTexts({ held })).market.holders).toEqual([{ ...seat, response: 'FLOAT' }]);
  });

  it('needs the pool only where a programme has several', async () => {
    const seats = csv('programme,pool,category,seats', 'P1,all,OPEN,1', 'P2,x,OPEN,1', 'P2,y,OPEN,1');
    const held = csv('applicant,programme,category', 'a,P1,OPEN', 'b,P2,OPEN');
    expect(await problemsOf(readTexts({ seats, held }))).toEqual([
      'held.csv:3: programme "P2" has several pools. Say which column has it: --map "held: COLUMN is pool".',
    ]);
  });

  it.each([
    ['z,P2,OPEN', 'applicant "z" is not on the roll. Correct the id, or add her to the applicants.'],
    ['a,P2,OPEN', 'applicant "a" holds two seats. Correct the row that is wrong.'],
    ['b,P9,OPEN', 'no room for "b" under "OPEN" in programme "P9": the seat matrix has no such pool.'],
    ['b,P1,ST', 'no room for "b" under "ST" in programme "P1": she has not disclosed that category.'],
    ['b,P1,OPEN', 'no room for "b" under "OPEN" in programme "P1": it has 1 seat, and other holders leave none free.'],
  ])('refuses the row %s', async (row, problem) => {
    const held = csv('applicant,programme,category', 'a,P1,OPEN', row);
    expect(await problemsOf(readTexts({ held }))).toEqual([`held.csv:3: ${problem}`]);
  });
});

describe("another system's allotments", () => {
  const seats = csv('programme,pool,category,seats', 'P,AI,OPEN,1', 'P,HS,OPEN,1');
  const held = (...rows: string[]) => readTexts({ seats, held: csv('Roll No,Program,Pool,Seat Type', ...rows) });

  it('can list those who have no seat, and name a pool in any letter case', async () => {
    expect((await held('a,-,,NA', 'b,P,hs,OPEN')).market.holders).toEqual([
      { applicant: 'b', programme: 'P', pool: 'HS', category: 'OPEN', response: 'FLOAT' },
    ]);
  });

  it('cannot give a seat to nobody, or a category with no programme', async () => {
    expect(await problemsOf(held(',P,AI,OPEN', 'b,,,SC'))).toEqual([
      'held.csv:2: Roll No is blank. Fill it in on every row.',
      'held.csv:3: Program is blank. Fill it in on every row.',
    ]);
  });
});
