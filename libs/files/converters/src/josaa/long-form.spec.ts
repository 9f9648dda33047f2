import { readMap } from '@avantan/market-files';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { convertJosaa } from './convert-josaa';

const HEADER = 'Institute,Program,Quota,Seat Type,Gender,Seats';

async function convert(lines: string[], ...rules: string[]) {
  return convertJosaa({ ...textSource('m.csv', csv(...lines)), map: await readMap(rules) });
}

async function poolsOf(lines: string[], ...rules: string[]) {
  const { rows } = (await convert(lines, ...rules)).seats;
  return rows
    .filter(({ seats }) => seats > 0)
    .map((row) => `${row.pool} [${row.requires}] ${row.category} ${row.seats} ${row.reserves['PwD']}`);
}

describe("JoSAA's long form", () => {
  it('gives what the wide form does', async () => {
    const long = await convert([
      `Year,${HEADER}`,
      '2026,IIT Malgudi,Civil,AI,OPEN,Gender-Neutral,10',
      '2026,IIT Malgudi,Civil,AI,OPEN (PwD),Gender-Neutral,1',
      '2026,IIT Malgudi,Civil,AI,SC,Gender-Neutral,4',
      '2026,IIT Malgudi,Civil,AI,OPEN,Female-only (including Supernumerary),3',
      '2026,IIT Malgudi,Civil,AI,SC,Female-only (including Supernumerary),1',
    ]);
    const wide = await convert([
      'IIT Malgudi,Civil,All India,Gender-Neutral,10,1,0,0,4,0,0,0,0,0,15',
      'IIT Malgudi,Civil,All India,Female-only,3,0,0,0,1,0,0,0,0,0,4',
    ]);
    expect(long.seats.rows).toEqual(wide.seats.rows);
    expect(long.warnings).toEqual([
      `m.csv:1: column "Year" is ignored. If it holds seats that are none of JoSAA's, use the layout matrix.`,
    ]);
    expect(long.readings[0]!.columns.map(({ takenAs }) => takenAs)).toEqual([
      null,
      'institute',
      'title',
      'region',
      'category',
      'gender',
      'seats',
    ]);
  });

  const QUOTAS = [HEADER, 'Hill,Civil,HS,OBC-NCL (PwD),Gender-Neutral,2', 'Hill,Civil,OS,EWS,Gender-Neutral,3'];
  const IN_KERALA = ['HS [state:KERALA] OBC 2 2', 'OS [!state:KERALA] EWS 3 0'];

  it('asks once for the state of an institute that has a home quota', async () => {
    expect(await problemsOf(convert(QUOTAS))).toEqual([
      `m.csv:2: quota "HS" needs the institute's state. Add a column "State", or give it for each institute: --map "seats: Institute=Hill is tag:state:NAME".`,
    ]);
  });

  it('takes the state from the map, or from a column', async () => {
    const withColumn = (name: string) => QUOTAS.map((line, at) => `${line},${at === 0 ? name : 'Kerala'}`);
    expect(await poolsOf(QUOTAS, 'Institute=Hill is tag:state:Kerala')).toEqual(IN_KERALA);
    expect(await poolsOf(withColumn('State'))).toEqual(IN_KERALA);
    expect(await poolsOf(withColumn('Place'), 'Place is tag:state:*')).toEqual(IN_KERALA);
  });

  it('goes by the map for columns, values and rows', async () => {
    const lines = [
      'Year,Campus,Program,Quota,Seat Type,Gender,Count',
      '1,Hill,Civil,AI,SC,F,9',
      '2,Hill,Civil,AI,SC,F,4',
      '2,Hill,Civil,AI,SC-D,F,1',
    ];
    const rules = [
      'Campus is institute',
      'Count is seats',
      'Gender=F is Female-only',
      'Seat Type=SC-D is category:SC; reserve:PwD',
      'Year=1 is skipped',
    ];
    expect(await poolsOf(lines, ...rules)).toEqual(['AI-female [female] SC 4 1']);
  });

  it.each([
    [
      'Hill,Civil,AI,Sports,Gender-Neutral,1',
      `Seat Type "Sports" is none of JoSAA's. Say which it is, as in --map "seats: Seat Type=Sports is category:OPEN; type:PwD", or use the layout matrix.`,
    ],
    ['Hill,Civil,AI,GEN,Gender-Neutral,1', expect.stringContaining('already has these seats of pool "AI", on line 2.')],
  ])('refuses the row %s', async (row, problem) => {
    const problems = await problemsOf(convert([HEADER, 'Hill,Civil,AI,OPEN,Gender-Neutral,2', row]));
    expect(problems.map((each) => each.replace('m.csv:3: ', ''))).toEqual([problem]);
  });
});

describe("JoSAA's wide form", () => {
  it('can have its PwD columns under the categories, and counted in them', async () => {
    const lines = [
      ',,,,OPEN,,EWS,,SC,,ST,,OBC-NCL,,',
      `Institute,Program,Quota,Gender,${'Seats,PwD,'.repeat(5)}Total`,
      'Hill,Civil,AI,Gender-Neutral,5,1,0,0,2,0,0,0,0,0,7',
    ];
    expect(await problemsOf(convert(lines))).toEqual([
      `m.csv:3: total is 7, but the row's seats add up to 8. Correct one or the other, or say that the PwD seats are counted in their category's: --map "seats: PwD is reserve:PwD".`,
    ]);
    expect(await poolsOf(lines, 'PwD is reserve:PwD')).toEqual(['AI [] OPEN 5 1', 'AI [] SC 2 0']);
  });
});
