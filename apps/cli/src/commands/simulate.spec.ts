import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { allocate } from '@avantan/engine';
import {
  describeWithRealData,
  type Outcome,
  readRecords,
  realData,
  REPOSITORY,
  runAvantan,
  scratchFolder,
} from '@avantan/harness';
import { createMarket } from '@avantan/market';
import { readSeats } from '@avantan/market-files';
import { simulate } from '@avantan/simulation';
import { fileSource, Findings } from '@avantan/tables';

const SEATS = join(REPOSITORY, 'examples/market/seats.csv');
const scratch = scratchFolder();

function run(seed: string, out: string, ...flags: string[]): Promise<Outcome> {
  return runAvantan(['simulate', '--seats', SEATS, '--applicants', '200', '--seed', seed, '--out', out, ...flags], {
    cwd: scratch.path(),
  });
}

function allocateHere(...flags: string[]): Promise<Outcome> {
  const market = ['seats', 'applicants', 'choices'].flatMap((name) => [`--${name}`, `${name}.csv`]);
  return runAvantan(['allocate', ...market, '--out', '.', ...flags], { cwd: scratch.path() });
}

describe('avantan simulate', () => {
  it('writes files that allocate reads without a warning', async () => {
    expect(await run('1', '.')).toEqual({
      status: 0,
      stdout: expect.stringContaining('Made up 200 applicants'),
      stderr: '',
    });
    const market = ['--seats', SEATS, '--applicants', 'applicants.csv', '--choices', 'choices.csv'];
    expect(await runAvantan(['allocate', ...market, '--out', '.'], { cwd: scratch.path() })).toEqual({
      status: 0,
      stdout: expect.stringContaining('Seated 11 of 200'),
      stderr: '',
    });
  });

  it('gives the same bytes for the same seed only', async () => {
    await Promise.all([run('1', 'a'), run('1', 'b'), run('2', 'c')]);
    for (const name of ['applicants.csv', 'choices.csv']) {
      expect(scratch.read(`b/${name}`)).toBe(scratch.read(`a/${name}`));
      expect(scratch.read(`c/${name}`)).not.toBe(scratch.read(`a/${name}`));
    }
  });

  it('gives the bytes that earlier versions gave', async () => {
    await run('1', '.');
    expect(
      createHash('sha256')
        .update(scratch.read('applicants.csv') + scratch.read('choices.csv'))
        .digest('hex'),
    ).toBe('66d60e6b62ac47031c527f74d94db062e8f374556bcb510504a70ce32a1f28b6');
  });

  it('writes ranks.csv for more merit lists than a roll has columns, with a row for each choice', async () => {
    const rows = Array.from({ length: 201 }, (_, at) => `p${at},p${at},OPEN,1`);
    scratch.write('seats.csv', 'programme,merit_list,category,seats', ...rows);
    expect(await run('1', '.', '--seats', 'seats.csv', '--choices-each', '20')).toMatchObject({
      status: 0,
      stderr: '',
    });
    const pairs = (file: string, column: string): string[] =>
      readRecords(scratch.path(file))
        .map((row) => `${row.applicant} ${row[column]}`)
        .sort();
    expect(pairs('ranks.csv', 'merit_list')).toEqual(pairs('choices.csv', 'programme'));
    expect(scratch.read('applicants.csv')).toMatch(/^applicant,category,horizontal,tags\n/);
    expect(await allocateHere('--ranks', 'ranks.csv')).toMatchObject({ status: 0, stderr: '' });
  });

  it('follows --choices-each', async () => {
    await run('1', '.', '--choices-each', '1');
    expect(readRecords(scratch.path('choices.csv'))).toHaveLength(200);
  });

  it.each([
    [['--applicants', '0'], 'Give a whole number from 1'],
    [['--seats', 'bad.csv'], 'bad.csv:2: seats "many" is not a whole number'],
  ])('gives status 2 and no output for %j', async (flags, cause) => {
    scratch.write('bad.csv', 'programme,category,seats', 'P,OPEN,many');
    expect(await run('1', 'out', ...flags)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
    expect(existsSync(scratch.path('out'))).toBe(false);
  });
});

describeWithRealData("a simulation on JoSAA's seats", () => {
  it('has pools that lend OBC seats at 20,000 applicants, so that transfer matters', async () => {
    const seats = (await readSeats(fileSource(realData('josaa-2025/seats.csv')), new Findings()))!;
    const { applicants, choicesOf } = simulate(seats, { applicants: 20_000, seed: '1' });
    const market = createMarket({
      seats: seats.rows,
      applicants: applicants.map((applicant, index) => ({ ...applicant, choices: choicesOf(index) })),
    });
    expect(allocate(market).seatStatus.filter(({ lent }) => lent > 0).length).toBeGreaterThan(50);
  });

  it('fills some separate PwD seats at 20,000 applicants, and leaves others for the ladders of the rulebook josaa', async () => {
    const matrix = realData('josaa-2025/matrix.csv');
    await runAvantan(['convert', 'josaa', matrix, '--pwd', 'separate', '--out', scratch.path('seats.csv')]);
    await run('1', '.', '--seats', 'seats.csv', '--applicants', '20000');
    expect(await allocateHere('--rules', 'josaa')).toMatchObject({ status: 0, stderr: '' });

    const rows = readRecords(scratch.path('seat-status.csv')).filter(({ pool }) => pool!.endsWith('-PwD'));
    for (const count of ['filled', 'lent', 'vacant'])
      expect(rows.reduce((sum, row) => sum + Number(row[count]), 0)).toBeGreaterThan(50);
  }, 120_000);
});
