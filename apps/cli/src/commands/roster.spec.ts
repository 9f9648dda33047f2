import { runAvantan, scratchFolder } from '@avantan/harness';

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
