import { readRecords, runAvantan, scratchFolder } from '@avantan/harness';

const scratch = scratchFolder();

function roster(...lines: string[]) {
  scratch.write('totals.csv', ...lines);
  const shares = ['--vertical', 'SC=20', '--horizontal', 'none'];
  return runAvantan(['roster', 'totals.csv', '--out', 'seats.csv', ...shares], { cwd: scratch.path() });
}

describe('avantan roster', () => {
  it("gives a pool's only_for and try_order to each of its rows", async () => {
    expect(
      await roster('programme,pool,only_for,try_order,seats', 'P,all,,1,10', 'P,PwD,PwD/blind|PwD/deaf,0,5', 'Q,,,,5'),
    ).toMatchObject({ status: 0, stderr: '' });
    expect(scratch.read('seats.csv').trim().split('\n')).toEqual([
      'institute,programme,title,pool,requires,merit_list,category,seats,only_for,try_order',
      ',P,,all,,,OPEN,8,,1',
      ',P,,all,,,SC,2,,1',
      ',P,,PwD,,,OPEN,4,PwD/blind|PwD/deaf,0',
      ',P,,PwD,,,SC,1,PwD/blind|PwD/deaf,0',
      ',Q,,,,,OPEN,4,,',
      ',Q,,,,,SC,1,,',
    ]);
  });

  it('refuses a try_order on only some pools of a programme', async () => {
    expect(await roster('programme,pool,try_order,seats', 'P,all,1,10', 'P,PwD,,5')).toEqual({
      status: 2,
      stdout: '',
      stderr:
        'totals.csv:3: try_order is blank on only some rows of programme "P". Give it on all of them, or on none.\n',
    });
  });
});

describe('the shares', () => {
  const split = (...flags: string[]) =>
    runAvantan(['roster', scratch.path('totals.csv'), '--out', scratch.path('seats.csv'), ...flags]);

  it('writes a seat file by the national shares, or by others', async () => {
    scratch.write('totals.csv', 'programme,seats', 'P,200');
    const rows = () =>
      readRecords(scratch.path('seats.csv')).map((row) => `${row.category} ${row.seats} ${row['reserve:PwD']}`);
    await split();
    expect(rows()).toEqual(['OPEN 81 3', 'SC 30 1', 'ST 15 1', 'OBC 54 2', 'EWS 20 1']);
    await split('--vertical', 'BC=26.5', '--horizontal', 'none');
    expect(rows()).toEqual(['OPEN 147 undefined', 'BC 53 undefined']);
  });

  it('rounds down, if asked', async () => {
    scratch.write('totals.csv', 'programme,seats', 'P,2', 'Q,3', 'R,6');
    await split('--rounding', 'down');
    const open = readRecords(scratch.path('seats.csv')).filter((row) => row.category === 'OPEN');
    expect(open.map((row) => row.seats)).toEqual(['2', '3', '5']);
  });

  it('refuses a bad total, and bad shares', async () => {
    scratch.write('totals.csv', 'programme,seats', 'P,200', 'Total,200');
    expect(await split()).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('totals.csv:3: "Total" is skipped as a row of sums.'),
    });
    scratch.write('totals.csv', 'programme,seats', 'P,many');
    expect(await split()).toMatchObject({ status: 2, stderr: expect.stringContaining('totals.csv:2: seats "many"') });
    expect(await split('--vertical', 'GEN=50')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot have a share'),
    });
  });
});
