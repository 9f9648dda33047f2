import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, runAvantan, scratchFolder } from '@avantan/harness';
import { strFromU8, unzipSync } from 'fflate';

const scratch = scratchFolder();
const avantan = (line: string, env = {}) => runAvantan(line.split(' '), { cwd: scratch.path(), env });
const MARKET = '--seats seats.xlsx --applicants roll.xlsx --choices choices.csv';

describe('output', () => {
  it('goes from totals and marks to a verified result through workbooks, with no formula in them', async () => {
    scratch.write('totals.csv', 'programme,seats', '=1+1,2');
    scratch.write('marks.csv', 'Roll No,Marks', '007,80', 'கவிதா,90', 'c,70');
    scratch.write('choices.csv', 'Roll No,Choice 1', '007,=1+1', 'கவிதா,=1+1', 'c,=1+1');
    await avantan('roster totals.csv --vertical none --horizontal none --out seats.xlsx');
    expect((await avantan('rank marks.csv --by marks --out roll.xlsx')).stdout).toBe(
      'Ranked 3 of 3 applicants.\nWrote roll.xlsx.\n',
    );
    await avantan(`allocate ${MARKET} --out one --format xlsx`);
    expect(readdirSync(scratch.path('one'))).toEqual(['allotments.xlsx', 'seat-status.xlsx']);
    expect((await avantan(`verify ${MARKET} --allotments one/allotments.xlsx`)).stdout).toBe(
      'This is the result that the rules give: 2 applicants seated.\n',
    );

    const bytes = readFileSync(scratch.path('one/allotments.xlsx'));
    const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']!);
    expect(sheet).toMatch(/t="inlineStr"><is><t [^>]*>007<.*t="inlineStr"><is><t [^>]*>=1\+1</);
    expect(sheet).not.toContain('<f>');
    await avantan(`allocate ${MARKET} --out two --format xlsx`, { TZ: 'Asia/Kolkata' });
    expect(readFileSync(scratch.path('two/allotments.xlsx'))).toEqual(bytes);
  });

  it('marks CSV as UTF-8 only when asked, and otherwise tells of Excel', async () => {
    const rank = (...more: string[]) =>
      runAvantan(['rank', join(REPOSITORY, 'examples/marks.csv'), '--by', 'maths', '--by', 'physics', ...more], {
        cwd: scratch.path(),
      });
    expect((await rank('--out', 'plain.csv')).stdout).toContain('add --format xlsx');
    expect((await rank('--out', 'marked.csv', '--format', 'csv-bom')).stdout).not.toContain('Excel');
    expect(scratch.read('plain.csv')).toMatch(/^applicant,rank,Name,.*\n0105,1,.*\n0102,2,.*\n0101,3,आशा,/);
    expect(scratch.read('marked.csv')).toBe(`\ufeff${scratch.read('plain.csv')}`);
    expect(await rank('--out', 'roll.csv', '--format', 'xlsx')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('does not fit --format xlsx'),
    });
  });
});
