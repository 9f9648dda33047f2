import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  describeWithRealData,
  type Outcome,
  readRecords,
  realData,
  REPOSITORY,
  runAvantan,
  scratchFolder,
} from '@avantan/harness';

const EXAMPLE = join(REPOSITORY, 'examples/matrices/josaa.csv');
const PWD_NOTE =
  'note: PwD seats were made a floor within each category (reserve:PwD). JoSAA keeps them apart, as seats of their own: for that, use --pwd separate.\n';
const scratch = scratchFolder();

function convert(layout: string, file: string, out = 'seats.csv', ...flags: string[]): Promise<Outcome> {
  return runAvantan(['convert', layout, file, '--out', out, ...flags], { cwd: scratch.path() });
}

function linesOf(path: string, columns: string[]): string[] {
  return readRecords(path).map((row) => columns.map((column) => row[column]).join('|'));
}

describe('avantan convert', () => {
  it('writes seats.csv and prints the categories that it found', async () => {
    scratch.write('m.csv', 'College Code,Branch Code,OC,BC,Total', '007,CS,3,2,5');
    const { status, stdout, stderr } = await convert('matrix', 'm.csv', 'new/seats.csv');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^Found 1 institute, 1 programme, 1 pool and 5 seats\.[^]*\nOPEN +3 +0\nBC +2 +0\n/);
    expect(scratch.read('new/seats.csv')).toBe(
      'institute,programme,title,pool,requires,merit_list,category,seats\n007,007-CS,,,,,OPEN,3\n007,007-CS,,,,,BC,2\n',
    );
  });

  it('takes a map, and warns of a rule that did nothing', async () => {
    scratch.write('m.csv', 'Branch Code,GM,GM W', 'CS,3,2');
    const rules = ['GM is category:OPEN', 'W is type:women', 'X is ignored'].flatMap((rule) => ['--map', rule]);
    expect(await convert('matrix', 'm.csv', 'seats.csv', ...rules)).toMatchObject({
      status: 0,
      stderr: `warning: The map's "X is ignored" has no effect: no column has that name.\n`,
    });
    expect(linesOf(scratch.path('seats.csv'), ['category', 'seats', 'reserve:women'])).toEqual(['OPEN|5|2']);
  });

  it.each([
    ['josaa', 'josaa.csv', 'Found 2 institutes, 2 programmes, 6 pools and 91 seats.', PWD_NOTE],
    ['matrix', 'state.csv', 'Found 2 institutes, 3 programmes, 3 pools and 135 seats.', ''],
  ])('converts the %s example', async (layout, file, summary, stderr) => {
    expect(await convert(layout, join(REPOSITORY, 'examples/matrices', file))).toEqual({
      status: 0,
      stdout: expect.stringContaining(summary),
      stderr,
    });
  });

  it.each([
    ['matrix', 'm.csv', 'seats.csv', 'A,1,2', 'm.csv:2: total is 2'],
    ['matrix', 'm.csv', './m.csv', 'A,1,1', './m.csv: is the input itself'],
    ['matrix', 'none.csv', 'seats.csv', 'A,1,1', 'none.csv: cannot be read'],
    ['josaa', 'm.csv', 'seats.csv', 'A,1,1', 'm.csv:1: there is no column "institute"'],
    ['pdf', 'm.csv', 'seats.csv', 'A,1,1', 'Allowed choices are josaa, matrix'],
  ])('gives status 2 and no output for %s %s --out %s with the row %s', async (layout, file, out, row, cause) => {
    scratch.write('m.csv', 'Branch,OC,Total', row);
    expect(await convert(layout, file, out)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
    expect(readdirSync(scratch.path())).toEqual(['m.csv']);
  });
});

describe('avantan convert --pwd', () => {
  it('reserve gives what the default does, without its note', async () => {
    const byDefault = await convert('josaa', EXAMPLE);
    const seats = scratch.read('seats.csv');
    expect(await convert('josaa', EXAMPLE, 'seats.csv', '--pwd', 'reserve')).toEqual({ ...byDefault, stderr: '' });
    expect(scratch.read('seats.csv')).toBe(seats);
  });

  it('separate gives the pools in which the rulebook josaa passes on a vacant PwD seat', async () => {
    scratch.write(
      'm.csv',
      'IIT Malgudi,Civil,All India,Gender-Neutral,1,2,0,0,0,0,0,0,0,0,3,3 0',
      'IIT Malgudi,Civil,All India,Female-only,0,0,0,0,0,0,0,0,0,0,0,3 0',
    );
    expect(await convert('josaa', 'm.csv', 'seats.csv', '--pwd', 'separate')).toMatchObject({ status: 0, stderr: '' });
    const { programme } = readRecords(scratch.path('seats.csv'))[0]!;
    scratch.write('applicants.csv', 'applicant,rank:advanced,horizontal', 'a,1,PwD', 'b,2,', 'c,3,', 'd,4,PwD');
    scratch.write('choices.csv', 'applicant,preference,programme', ...[...'abcd'].map((id) => `${id},1,${programme}`));

    const market = ['seats', 'applicants', 'choices'].flatMap((name) => [`--${name}`, `${name}.csv`]);
    expect(
      await runAvantan(['allocate', ...market, '--rules', 'josaa', '--out', '.'], { cwd: scratch.path() }),
    ).toMatchObject({ status: 0, stderr: '' });
    expect(linesOf(scratch.path('allotments.csv'), ['applicant', 'pool', 'from_pool'])).toEqual([
      'a|AI|',
      'b|AI|AI-PwD',
      'd|AI-PwD|',
    ]);
  });

  it.each([
    ['matrix', 'reserve', '--pwd is for the layout josaa, which has PwD columns. Leave it out for matrix.'],
    ['matrix', 'separate', '--pwd is for the layout josaa'],
    ['josaa', 'apart', 'Allowed choices are reserve, separate'],
  ])('gives status 2 and no output for %s --pwd %s', async (layout, form, cause) => {
    expect(await convert(layout, EXAMPLE, 'seats.csv', '--pwd', form)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
    expect(readdirSync(scratch.path())).toEqual([]);
  });
});

describeWithRealData('avantan convert on published matrices', () => {
  it("gives JoSAA's seats, apart from ids", async () => {
    const { status, stdout, stderr } = await convert('josaa', realData('josaa-2025/matrix.csv'));
    expect([status, stderr]).toEqual([0, PWD_NOTE]);
    expect(stdout).toMatch(
      /^Found 128 institutes, 952 programmes, 2,698 pools and 62,853 seats\.[^]*\ntotal +62,853 +2,959\n/,
    );
    const columns = ['institute', 'title', 'pool', 'requires', 'merit_list', 'category', 'seats', 'reserve:PwD'];
    expect(linesOf(scratch.path('seats.csv'), columns)).toEqual(linesOf(realData('josaa-2025/seats.csv'), columns));
  });

  it("gives the same bytes from JoSAA's workbook", async () => {
    await convert('josaa', realData('josaa-2025/matrix.csv'), 'from-text.csv');
    expect(await convert('josaa', realData('josaa-2025/matrix.xlsx'))).toMatchObject({ status: 0, stderr: PWD_NOTE });
    expect(scratch.read('seats.csv')).toBe(scratch.read('from-text.csv'));
  });

  it.each(['matrix.csv', 'matrix.xlsx'])("keeps 2,959 of the 62,853 seats of JoSAA's %s apart", async (file) => {
    const { status, stdout, stderr } = await convert(
      'josaa',
      realData(`josaa-2025/${file}`),
      'seats.csv',
      '--pwd',
      'separate',
    );
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(
      /^Found 128 institutes, 952 programmes, 5,396 pools and 62,853 seats\.[^]* in PwD pools\n[^]*\ntotal +62,853 +2,959\n/,
    );
    const rows = readRecords(scratch.path('seats.csv'));
    const seatsFor = (type: string): number =>
      rows.reduce((sum, row) => sum + (row.only_for === type ? Number(row.seats) : 0), 0);
    expect([seatsFor(''), seatsFor('PwD')]).toEqual([59_894, 2_959]);
  });

  it("gives Tamil Nadu's seats, with the same ids", async () => {
    const { status, stdout, stderr } = await convert('matrix', realData('tnea-2026/matrix.csv'));
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain('3,354 programmes, 3,354 pools and 177,342 seats.');
    const columns = ['institute', 'programme', 'category', 'seats'];
    expect(linesOf(scratch.path('seats.csv'), columns)).toEqual(linesOf(realData('tnea-2026/seats.csv'), columns));
  });
});
