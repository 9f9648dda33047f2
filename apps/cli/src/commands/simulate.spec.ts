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
});
