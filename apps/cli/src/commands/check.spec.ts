import { readdirSync } from 'node:fs';
import { runAvantan, scratchFolder } from '@avantan/harness';

const scratch = scratchFolder();

beforeEach(() => {
  scratch.write('seats.csv', 'College,Branch,category,seats,reserve:women', 'Hill,CS,OPEN,6,2', 'Hill,CS,BC,3,');
  scratch.write('roll.csv', 'Roll No,rank,Community,Quota,Hobby', 'a,1,,M,chess', 'b,2,BC,F,', 'c,,BC,F,');
  scratch.write('choices.csv', 'applicant,choice 1,choice 2,choice 3,choice 4', 'a,CS,,,');
});

const MAP = ['--map', 'Quota=F is type:women'];
const check = (...flags: string[]) => runAvantan(['check', ...flags], { cwd: scratch.path() });
const checkAsData = async (...flags: string[]) => JSON.parse((await check(...flags, '--json')).stdout);
const ending = ({ stdout }: { stdout: string }) => stdout.slice(stdout.lastIndexOf('\n\n') + 2);

describe('avantan check', () => {
  it('says how each column was taken, gives the totals, and writes nothing', async () => {
    expect(await check('--seats', 'seats.csv', '--applicants', 'roll.csv', ...MAP)).toEqual({
      status: 0,
      stderr: '',
      stdout: `seats.csv: 2 rows of seats
  column         taken as       holds
  College        institute      Hill
  Branch         programme      CS
  category       category       OPEN, BC
  seats          seats          6, 3
  reserve:women  reserve:women  2

roll.csv: 3 rows of applicants
  column     taken as                 holds
  Roll No    applicant                a, b, c
  rank       rank                     1, 2
  Community  category                 BC
  Quota      type:women (by the map)  M, F
  Hobby      (ignored)                chess

By institute
  seats  eligible  institute
      9         2  Hill

By merit list
  seats  are on it  eligible  merit list
      9          2         2  rank

By category
  seats  are in it  eligible  category
      6          1         2  OPEN
      3          2         1  BC

By type
  seats  have it  eligible  type
      2        2         1  women

Eligible: her rank, category, types and tags let her take one of those seats.

In all: 9 seats in 1 programme; 3 applicants (2 eligible).
No problems.
`,
    });
    expect(readdirSync(scratch.path())).toHaveLength(3);
  });

  it('reads a roll alone, whatever its categories, and still finds a tie', async () => {
    const { ok, totals } = await checkAsData('--applicants', 'roll.csv');
    expect([ok, totals.seats, totals.categories.first]).toEqual([
      true,
      null,
      [
        { name: 'OPEN', seats: null, applicants: 1, eligible: null },
        { name: 'BC', seats: null, applicants: 2, eligible: null },
      ],
    ]);
    scratch.write('roll.csv', 'applicant,rank', 'a,1', 'b,1');
    expect((await check('--applicants', 'roll.csv')).status).toBe(2);
    expect((await check('--applicants', 'roll.csv', '--tie-seed', 'draw')).status).toBe(0);
  });

  it("reads an authority's matrix, and totals with their shares", async () => {
    scratch.write('matrix.csv', 'Branch,OC,SC,Total', 'CS,6,2,8', 'EE,3,1,4');
    scratch.write('totals.csv', 'programme,seats', 'CS,8', 'EE,4');
    const { totals } = await checkAsData('--seats', 'matrix.csv');
    expect(totals.categories.first.map(({ name, seats }: any) => `${name} ${seats}`)).toEqual(['OPEN 9', 'SC 3']);
    const split = await checkAsData('--seats', 'totals.csv', '--vertical', 'SC=25', '--horizontal', 'none');
    expect(split.totals.categories).toEqual(totals.categories);
  });

  it('says that it checks only the columns of choices that come without a roll', async () => {
    const { status, stdout, stderr } = await check('--choices', 'choices.csv');
    expect([status, stderr]).toEqual([
      0,
      'warning: choices.csv: its rows are not checked. For that, give both --seats and --applicants.\n',
    ]);
    expect(stdout).toMatch(/^choices.csv: 1 row of choices\n.*\n.*\n +choice 1 .*\n +… +2 more\n +choice 4 /);
  });

  it('shows the columns of every file when one is refused, and no totals', async () => {
    scratch.write('seats.csv', 'programme,category,seats', 'CS,OPEN,many');
    scratch.write('list.csv', 'applicant,programme,category', 'a,CS,OPEN');
    const files = ['--seats', 'seats.csv', '--applicants', 'roll.csv', '--choices', 'choices.csv'];
    const { status, stdout, stderr } = await check(...files, '--allotments', 'list.csv', '--json');
    const { ok, problems, readings, totals } = JSON.parse(stdout);
    expect([status, ok, totals, problems[0]]).toEqual([2, false, null, expect.stringMatching(/^seats.csv:2: /)]);
    expect(readings.map(({ kind }: any) => kind)).toEqual(['seats', 'applicants', 'choices', 'allotments']);
    expect(stderr).toContain(problems[0]);
  });

  it('never says "No problems" of a roll with marks and no ranks, and can rank it', async () => {
    scratch.write('marks.csv', 'applicant,Marks', 'a,70', 'b,90');
    expect(ending(await check('--applicants', 'marks.csv'))).toMatch(
      /^In all: 2 applicants.\nNobody would be seated: nobody has a rank.\n(?!No problems)/,
    );
    const { warnings, readings, totals } = await checkAsData('--applicants', 'marks.csv', '--by', 'Marks');
    expect([warnings, totals.meritLists.first[0].applicants]).toEqual([[], 2]);
    expect(readings.map(({ columns }: any) => columns.map(({ takenAs }: any) => takenAs))).toEqual([
      ['applicant', 'score'],
    ]);
  });

  it('asks before it makes ranks in place of those that a roll has', async () => {
    scratch.write('roll.csv', 'applicant,AIR', 'a,500', 'b,90');
    const flags = ['--seats', 'seats.csv', '--applicants', 'roll.csv', '--by', 'AIR:asc'];
    expect((await checkAsData(...flags)).problems).toEqual([
      'roll.csv: column "AIR" has ranks already. To put new ones in their place: --map "applicants: AIR is ignored".',
    ]);
    expect(await checkAsData(...flags, '--map', 'applicants: AIR is ignored')).toMatchObject({
      ok: true,
      totals: { eligible: 2 },
    });
  });

  it("keeps a file's text from steering the terminal", async () => {
    scratch.write('roll.csv', 'applicant,rank,Note\u202e', 'a,1,"one\ntwo\u009b2J"');
    expect((await check('--applicants', 'roll.csv')).stdout).toMatch(/\n {2}Note +\(ignored\) +one two 2J\n/);
  });

  it('asks for a file, and for the file that an option needs', async () => {
    expect(await check()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^Give one or more of --seats/) });
    expect(await check('--seats', 'seats.csv', '--by', 'Total')).toEqual({
      status: 2,
      stdout: '',
      stderr: '--by needs a roll with marks.\n',
    });
  });
});
