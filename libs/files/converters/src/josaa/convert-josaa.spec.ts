import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { programmeId } from '@avantan/market-files';
import type { Conversion } from '../matrix/conversion';
import { convertJosaa } from './convert-josaa';

const FEMALE = 'Female-only (including Supernumerary)';
const USUAL = {
  institute: 'Hill Institute',
  title: 'Civil',
  region: 'All India',
  gender: 'Gender-Neutral',
  seats: '5,1,2,0,3,0,1,0,4,2',
  total: '18',
  both: '',
};

function row(changes: Partial<typeof USUAL> = {}): string {
  return Object.values({ ...USUAL, ...changes }).join(',');
}

function convert(...lines: string[]): Promise<Conversion> {
  return convertJosaa(textSource('m.csv', csv(...lines)));
}

describe('converting a JoSAA matrix', () => {
  it('adds each PwD column to its category, as a reserve', async () => {
    const { seats, warnings } = await convert(
      row({ total: '"18 (including ""2"" Supernumerary)"', both: '16 2' }),
      ',,,Total Seats,5,1,2,0,3,0,1,0,4,2,18,16 2',
    );
    expect(warnings).toEqual([]);
    expect(seats.rows.map(({ category, seats, reserves }) => `${category} ${seats} ${reserves['PwD']}`)).toEqual([
      'OPEN 6 1',
      'EWS 2 0',
      'SC 3 0',
      'ST 1 0',
      'OBC 6 2',
    ]);
  });

  it("keeps PwD seats apart on request, in pools that follow all of the programme's ordinary ones", async () => {
    const female = { gender: FEMALE, seats: '2,0,0,0,0,1,0,0,1,0', total: '4' };
    const lines = [row(), row({ title: 'Planning (B.Plan)', region: 'GOA' }), row(female)];
    const { seats, warnings } = await convertJosaa(textSource('m.csv', csv(...lines)), 'separate');
    const pools = seats.pools.map(({ programme, name }) => {
      const rows = seats.rows.filter((row) => row.programme === programme && row.pool === name);
      const terms = new Set(rows.map(({ requires, onlyFor = '', meritList }) => `${requires}|${onlyFor}|${meritList}`));
      return [name, ...terms, rows.map(({ category, seats }) => `${category} ${seats}`).join(', ')];
    });
    expect(pools).toEqual([
      ['AI-female', 'female||main', 'OPEN 2, EWS 0, SC 0, ST 0, OBC 1'],
      ['AI', '||main', 'OPEN 5, EWS 2, SC 3, ST 1, OBC 4'],
      ['AI-female-PwD', 'female|PwD|main', 'OPEN 0, EWS 0, SC 1, ST 0, OBC 0'],
      ['AI-PwD', '|PwD|main', 'OPEN 1, EWS 0, SC 0, ST 0, OBC 2'],
      ['GO', 'state:GOA||planning', 'OPEN 5, EWS 2, SC 3, ST 1, OBC 4'],
      ['GO-PwD', 'state:GOA|PwD|planning', 'OPEN 1, EWS 0, SC 0, ST 0, OBC 2'],
    ]);
    expect([seats.types.size, warnings]).toEqual([0, []]);
  });

  it('makes a pool of each region and gender, the female ones first', async () => {
    const { seats } = await convert(
      row({ region: 'Other than GOA DAMAN & DIU (UT)' }),
      row({ region: 'LAKSHADWEEP (UT) DAMAN & DIU (UT)', gender: FEMALE }),
      row({ region: 'GOA' }),
      row({ region: 'LA LADAKH (UT)' }),
      row(),
    );
    expect(seats.pools.map(({ name, rows }) => [name, rows[0]!.requires])).toEqual([
      ['HS-female', 'state:DAMAN & DIU|state:LAKSHADWEEP;female'],
      ['AI', ''],
      ['GO', 'state:GOA'],
      ['LA', 'state:LADAKH'],
      ['OS', '!state:DAMAN & DIU;!state:GOA'],
    ]);
  });

  it.each([
    ['Indian Institute of Technology Malgudi', 'Architecture (Bachelor of Architecture)', 'advanced'],
    ['Indian Institute of Information Technology Malgudi', 'Naval Architecture (Bachelor of Technology)', 'main'],
    ['Hill Institute', 'Architecture (Bachelor of Architecture)', 'architecture'],
    ['Hill School of Architecture', 'Planning (Bachelor of Planning)', 'planning'],
  ])('ranks %s, %s on the list %s', async (institute, title, list) => {
    expect((await convert(row({ institute, title }))).seats.meritLists).toEqual([list]);
  });

  it('gives a programme the same id in a revised matrix', async () => {
    const before = await convert(row());
    const after = await convert(row({ title: 'Ceramics' }), row({ seats: '6,1,2,0,3,0,1,0,4,2', total: '19' }));
    expect(after.seats.programmes[1]!.id).toBe(before.seats.programmes[0]!.id);
  });

  it('follows a header, even where it changes the order', async () => {
    const named = await convert(
      'Academic Program Name,Institute Name,State/All India Seats,Seat Pool,OPEN,OPEN-PwD,OBC-NCL,OBC-NCL-PwD,SC,SC-PwD,ST,ST-PwD,GEN-EWS,GEN-EWS-PwD,Total (includes Female Supernumerary),Program-Total',
      'Civil,Hill Institute,All India,Gender-Neutral,5,1,4,2,3,0,1,0,2,0,18,18 0',
    );
    expect(named.seats.rows).toEqual((await convert(row())).seats.rows);
  });

  it.each([
    [{ title: 'Mining', total: '19' }, "total is 19, but the row's seats add up to 18. Correct one or the other."],
    [{ region: 'KERELA' }, 'region "KERELA" is not known. Did you mean "KERALA"?'],
    [
      { region: 'Other than BIHAR NEPAL' },
      'region "Other than BIHAR NEPAL" is not known. Write "All India", the names of states, or "Other than" and such names.',
    ],
    [
      { gender: 'Male-only' },
      'gender pool "Male-only" is not known. Say which it is: --map "seats: gender pool=Male-only is Gender-Neutral" or --map "seats: gender pool=Male-only is Female-only".',
    ],
    [
      { seats: '5,x,2,0,3,0,1,0,4,2' },
      'OPEN-PwD "x" is not a whole number from 0. Correct it or, if it stands for none, say so: --map "seats: OPEN-PwD=x is NA".',
    ],
    [
      { title: 'CIVIL' },
      'branch "CIVIL" of "Hill Institute" already has these seats of pool "AI", on line 1. If these are two programmes, give them different titles. For one of several years or rounds, skip each other: --map "seats: COLUMN=VALUE is skipped".',
    ],
  ])('refuses a row with %j', async (changes, problem) => {
    expect(await problemsOf(convert(row(), row(changes)))).toEqual([`m.csv:2: ${problem}`]);
  });

  it('refuses a blank name among names that are written out', async () => {
    const rows = [row(), row({ title: 'Mining' }), row({ title: 'Ceramics' }), row({ institute: '', title: 'Design' })];
    expect(await problemsOf(convert(...rows))).toEqual(['m.csv:4: institute is blank. Fill it in on every row.']);
  });

  it('reads a matrix copied from the web, with its title, two rows of header, merged names and a second page', async () => {
    const header = [
      'Institute Name,Academic Program Name,State/All India Seats,Seat Pool,OPEN,OPEN-PwD,GEN-EWS,GEN-EWS-PwD,SC,SC-PwD,ST,ST-PwD,OBC-NCL,OBC-NCL-PwD,Total,Program-Total,',
      `${','.repeat(15)}Seat Capacity,Female Supernumerary`,
    ];
    const merged = { institute: '', title: '', region: '' };
    const { seats, warnings } = await convert(
      ...['Seat Matrix 2026', ...header, row(), row({ ...merged, gender: FEMALE }), 'Page 1 of 2'],
      ...['Seat Matrix 2026', ...header, row({ institute: '', title: 'Mining', seats: '5,1,2,-,3,,1,NA,4,2' })],
    );
    expect(seats.rows).toEqual((await convert(row(), row({ gender: FEMALE }), row({ title: 'Mining' }))).seats.rows);
    expect(warnings).toEqual([
      'm.csv:5: from here on, a blank name is taken from the row above, as under a merged cell.',
    ]);
  });

  it('refuses two programmes whose ids collide', async () => {
    const titles = new Map<string, string>();
    const idOf = (title: string): string => programmeId({ name: USUAL.institute }, { name: title });
    let title = 'Civil (0)';
    for (; !titles.has(idOf(title)); title = `Civil (${titles.size})`) titles.set(idOf(title), title);
    expect(await problemsOf(convert(row({ title: titles.get(idOf(title))! }), row({ title, gender: FEMALE })))).toEqual(
      [`m.csv:2: branch "${title}" gives the id "${idOf(title)}", as does another on line 1. Reword one of the two.`],
    );
  });

  it('warns where the sums show that a row is missing', async () => {
    expect((await convert(row({ both: '20 0' }), ',,,Total Seats,7,1,2,0,3,0,1,0,4,2,20,20 0')).warnings).toEqual([
      'm.csv:2: this row sums 20 seats, but those above it hold 18. Look for a missing row.',
      'm.csv:1: programme total is 20, but its rows for this region hold 18. Look for a missing row.',
    ]);
  });
});
