import { csv, problemsOf } from '@avantan/tables/testing';
import { mapsIn, readTexts } from '../testing';

const read = (rows: string[], map?: string[]) =>
  readTexts({ seats: csv(...rows), applicants: csv('applicant,rank'), map });

async function rowsOf(rows: string[], map?: string[]) {
  return (await read(rows, map)).market.seats.rows.map(({ programme, pool, requires, category, seats, reserves }) =>
    [programme, pool, requires, category, seats, ...Object.entries(reserves).map((pair) => pair.join('='))]
      .filter((part) => part !== '')
      .join(' '),
  );
}

describe('a seat file', () => {
  it('adds rows such as "OPEN (PwD)" to their categories', async () => {
    const rows = ['P,OPEN (PwD),1', 'P,OPEN,4', 'P,BC,2', 'P,BC-Women,1', 'P,OBC-NCL (PwD),1'];
    expect(await rowsOf(['Program,Seat Type,Seats', ...rows])).toEqual([
      'P OPEN 5 PwD=1',
      'P BC 3 Women=1',
      'P OBC 1 PwD=1',
    ]);
  });

  it('keeps such a row apart if the map says so', async () => {
    const rows = ['programme,category,seats', 'P,OPEN,4', 'P,SC-PwD,1'];
    expect(await rowsOf(rows, mapsIn((await read(rows)).warnings))).toEqual(['P OPEN 4', 'P SC-PwD 1']);
  });

  it('refuses a reserve that is listed twice, or is on other terms than its category', async () => {
    const rows = ['programme,requires,category,seats', 'P,,OPEN,4', 'P,local,OPEN (PwD),1', 'P,local,OPEN-PwD,1'];
    expect(await problemsOf(read(rows))).toEqual([
      expect.stringMatching(/^seats.csv:4: programme "P" already has a row/),
      expect.stringMatching(/^seats.csv:3: these seats are a reserve inside the row at seats.csv:2/),
    ]);
  });

  it.each([
    ['Horizontal', ['', 'Women'], ['P OPEN 5 Women=1']],
    ['Gender', ['Gender-Neutral', 'Female-only'], ['P OPEN 4', 'P women women OPEN 1']],
    ['Shift', ['Day', 'Evening'], ['P Day OPEN 4', 'P Evening OPEN 1']],
    ['Year', ['2026', '2025'], ['P OPEN 4']],
  ])('names %s as what tells two rows apart, and is right with the printed map', async (name, [one, other], seats) => {
    const rows = [`programme,category,${name},seats`, `P,OPEN,${one},4`, `P,OPEN,${other},1`];
    expect(await rowsOf(rows, mapsIn(await problemsOf(read(rows))).slice(0, 1))).toEqual(seats);
  });

  it('takes a column as some of the seats or as further ones, as the map says', async () => {
    const rows = ['programme,category,seats,PH,VI', 'P,OPEN,10,2,1'];
    expect(await rowsOf(rows, ['PH is reserve:PwD'])).toEqual(['P OPEN 10 PwD=2']);
    expect(await rowsOf(rows, ['PH is type:PwD', 'VI is type:PwD/blind'])).toEqual(['P OPEN 13 PwD/blind=1 PwD=3']);
  });

  it('makes ids of college and branch where a branch repeats, also from merged cells', async () => {
    const rows = [
      'College Code,Branch Code,category,seats',
      '11,CS,OPEN,1',
      ',ME,OPEN,2',
      '22,CS,OPEN,3',
      ',ME,OPEN,4',
    ];
    expect(await rowsOf(rows)).toEqual(['11-CS OPEN 1', '11-ME OPEN 2', '22-CS OPEN 3', '22-ME OPEN 4']);
  });

  it('changes ids under our own name only when told to', async () => {
    const rows = ['Inst Code,programme,category,seats', '11,CS,OPEN,1', '22,CS,OPEN,3'];
    expect(await rowsOf(rows, mapsIn(await problemsOf(read(rows))))).toEqual(['11-CS OPEN 1', '22-CS OPEN 3']);
  });

  it('takes GM for OPEN, unless OPEN is there too', async () => {
    expect(await rowsOf(['programme,category,seats', 'P,GM,4', 'P,SC,1'])).toEqual(['P OPEN 4', 'P SC 1']);
    expect(await rowsOf(['programme,category,seats', 'P,GM,4', 'P,OPEN,1'])).toEqual(['P GM 4', 'P OPEN 1']);
  });

  it.each([
    [['Branch,OC,BC,Total Seats', 'P,3,2,5'], 'For a matrix, use avantan convert matrix,'],
    [['Branch,Group,Seats', 'P,SC,5'], '--map "seats: Group is category"'],
  ])('does not open to everyone the seats of %j', async (rows, advice) => {
    expect(await problemsOf(read(rows))).toEqual([expect.stringContaining(advice)]);
  });

  it('warns that n/a is taken as no seats', async () => {
    expect((await read(['programme,category,seats', 'P,OPEN,n/a', 'Q,OPEN,-'])).warnings).toEqual([
      'seats.csv:1: seats "n/a" is taken as 0. If the number is only not known, fill it in.',
    ]);
  });

  it("warns of women's seats that anyone could have", async () => {
    expect((await read(['programme,category,seats', 'Civil - Female Only,OPEN,5'])).warnings).toEqual([
      expect.stringContaining('requires nothing, so anyone can have its seats'),
    ]);
  });
});
