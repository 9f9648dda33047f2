import { choicesOf } from '@avantan/market';
import { csvText } from '@avantan/tables';
import { csv, problemsOf } from '@avantan/tables/testing';
import { readTexts } from '../testing/read-texts';
import { seatRows } from './seats-file';

describe('seats.csv', () => {
  it('reads columns in any order and letter case, and writes what it read', async () => {
    const seats = csv(
      'Seats,Reserve: PwD / blind,notes,Category,Merit List,requires,POOL,programme,title,institute',
      '3,1,ignored,GEN,Main,female,F,007,"Civil, day",Hill',
      '2,,,obc-ncl,main,,all,007,"Civil,\u00a0day",',
    );
    const applicants = csv('applicant,rank:main', 'a,1');
    const { market, warnings } = await readTexts({ seats, applicants });
    const written = [...csvText(seatRows(market.seats))].join('');
    expect(warnings.filter((warning) => !warning.startsWith('Nobody '))).toEqual([]);
    expect(written).toBe(
      csv(
        'institute,programme,title,pool,requires,merit_list,category,seats,reserve:PwD/blind',
        'Hill,007,"Civil, day",F,female,main,OPEN,3,1',
        ',007,"Civil, day",all,,main,OBC,2,0',
      ),
    );
    expect((await readTexts({ seats: written, applicants })).market.seats.rows).toEqual(market.seats.rows);
  });

  it("gathers a programme's aliases from all its rows, refuses none, and writes them back", async () => {
    const { market } = await readTexts({
      seats: csv(
        'programme,category,seats,Aliases,aliases',
        'P1,OPEN,2," Hill Tech;;HT ",पहाड़ी',
        'P1,OPEN (PwD),1,Old Hill,',
        'P1,SC,1,HT,-',
        'P2,OPEN,1,#N/A,',
      ),
    });
    const { programmes, rows } = market.seats;
    expect(programmes.map(({ aliases }) => aliases)).toEqual([['Hill Tech', 'HT', 'पहाड़ी', 'Old Hill'], undefined]);
    const written = [...csvText(seatRows(market.seats))].join('');
    expect((await readTexts({ seats: written })).market.seats.rows.map(({ aliases }) => aliases)).toEqual(
      rows.map(({ aliases }) => aliases),
    );
  });

  it('stores a matrix with an empty column of aliases as it does one with none', async () => {
    const stored = async (seats: string) => JSON.stringify((await readTexts({ seats })).market.seats.rows);
    expect(await stored(csv('programme,seats,aliases', 'P1,1,'))).toBe(await stored(csv('programme,seats', 'P1,1')));
  });

  it('knows a national category through its punctuation, in every file', async () => {
    const { market } = await readTexts({
      seats: csv('programme,category,seats', 'P,OPEN.,1', 'P,OBC (NCL),1'),
      applicants: csv('applicant,rank,category', 'a,1,OBC NCL', 'b,2,Gen.'),
      choices: csv('applicant,preference,programme,category', 'a,1,P,O.B.C.'),
      held: csv('applicant,programme,category', 'a,P,obc(ncl)'),
    });
    const categories = [...market.seats.rows, ...market.applicants, ...market.holders].map(({ category }) => category);
    expect(categories).toEqual(['OPEN', 'OBC', 'OBC', null, 'OBC']);
    expect(choicesOf(market.choices, 0, market.seats)).toEqual([{ programme: 'P', category: 'OBC' }]);
  });

  it('keeps pools in the order in which they first appear, however the rows are mixed', async () => {
    const { market } = await readTexts({
      seats: csv('programme,pool,category,seats', 'P,z,SC,1', 'Q,,OPEN,1', 'P,a,OPEN,1', 'P,z,OPEN,1'),
    });
    expect(market.seats.programme('P')!.pools.map(({ name }) => name)).toEqual(['z', 'a']);
  });

  it.each([
    [',SC,1,,', 'programme is blank. Give its id.'],
    ['Q,,1,,', 'category is blank. Write OPEN for seats that are open to everyone.'],
    ['Q,SC,,,', 'seats is blank. Write a whole number from 0.'],
    ['Q,SC,-1,,', 'seats "-1" is not a whole number from 0. Correct it.'],
    ['Q,SC,2147483648,,', 'seats "2147483648" is not a whole number from 0 to 2147483647. Correct it.'],
    ['Q,SC,1,0.5,', 'reserve:PwD "0.5" is not a whole number from 0. Correct it.'],
    [
      'Q,SC,1,2,',
      'the reserves need 2 seats, but seats is 1. Seats include those under reserves: raise it, or lower a reserve.',
    ],
    ['Q,SC,1,,a|', 'requires "a|" lacks a tag. Write tags with ";" for and, "|" for or, "!" for not.'],
    [
      'P,UR,1,,',
      'programme "P" already has a row for "OPEN", at seats.csv:2. If they are different seats, tell them apart in a column "pool". If not, correct the row that is wrong.',
    ],
  ])('refuses the row %s', async (row, problem) => {
    const seats = csv('programme,category,seats,reserve:PwD,requires', 'P,OPEN,1,,', row);
    expect(await problemsOf(readTexts({ seats }))).toEqual([`seats.csv:3: ${problem}`]);
  });

  it.each([
    ['Q,SC,1,PwD|,', 'only_for "PwD|" lacks a type. Write types with ";" for and, "|" for or, "!" for not.'],
    [
      'Q,SC,1,,first',
      'try_order "first" is not a whole number from 0. Correct it or, if it stands for none, say so: --map "seats: try_order=first is NA".',
    ],
    ['P,SC,1,,', 'try_order is blank on only some rows of programme "P". Give it on all of them, or on none.'],
  ])('refuses the terms %s', async (row, problem) => {
    const seats = csv('programme,category,seats,only_for,try_order', 'P,OPEN,1,,1', row);
    expect(await problemsOf(readTexts({ seats }))).toEqual([`seats.csv:3: ${problem}`]);
  });

  it.each([
    ['', 'seats.csv: the file has no seats. Add a row for each programme and category.'],
    [',reserve:', 'seats.csv:1: column "reserve:" names no type. Write it as reserve:PwD/blind.'],
    [
      ',reserve:PwD,reserve:pwd',
      'seats.csv:1: column "reserve:PwD" appears twice. Say which is meant: --map "seats: column 4 is reserve:pwd" or --map "seats: column 5 is reserve:pwd".',
    ],
  ])('refuses a bare header that ends in %j', async (more, problem) => {
    expect(await problemsOf(readTexts({ seats: `programme,category,seats${more}` }))).toEqual([problem]);
  });

  it('warns of a programme or a pool that is spelt in two ways', async () => {
    const seats = csv(
      'programme,pool,category,seats',
      'P,AI,OPEN,1',
      'P,ai,SC,1',
      'P,ai,ST,1',
      'Q,ai,SC,1',
      'q.,,ST,1',
    );
    expect((await readTexts({ seats })).warnings).toEqual([
      'seats.csv:3: pool "ai" is taken to differ from "AI". If they are one, spell them alike.',
      'seats.csv:6: programme "q." is taken to differ from "Q". If they are one, spell them alike.',
    ]);
  });

  it('warns of columns that seem meant for it, and of a category that nobody discloses', async () => {
    const { warnings } = await readTexts({
      seats: csv('programme,category,seats,Reserve PwD,require', 'P,OPNE,1,1,female'),
    });
    expect(warnings).toEqual([
      'seats.csv:1: no seats are OPEN. If a category is open to everyone, say so, as in --map "seats: category=OPNE is OPEN".',
      'seats.csv:1: column "Reserve PwD" is ignored. To use it, start its name with "reserve:".',
      'seats.csv:1: column "require" is ignored. Did you mean "requires"?',
      'Nobody discloses category "OPNE", so its seats stay vacant.',
    ]);
  });
});
