import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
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

const CASES = join(REPOSITORY, 'examples/cases');
const scratch = scratchFolder();

function allocate(market: string, ...flags: string[]): Promise<Outcome> {
  const files = ['seats', 'applicants', 'choices'].flatMap((name) => [`--${name}`, join(market, `${name}.csv`)]);
  return runAvantan(['allocate', ...files, '--out', 'out', ...flags], { cwd: scratch.path() });
}

const allotments = (): Record<string, string>[] => readRecords(scratch.path('out/allotments.csv'));
const seated = (): string[] => allotments().map((row) => row['applicant']!);

function oneSeat(...ranks: string[]): void {
  scratch.write('seats.csv', 'programme,category,seats', 'P,OPEN,1');
  scratch.write('applicants.csv', 'applicant,rank', ...ranks);
  scratch.write('choices.csv', 'applicant,choice 1', 'a,P', 'b,P');
}

describe('avantan allocate', () => {
  it.each(readdirSync(CASES).filter((name) => name !== 'README.md'))('decides the case %s', async (name) => {
    const flags = join(CASES, name, 'flags');
    const { status } = await allocate(
      join(CASES, name),
      ...(existsSync(flags) ? readFileSync(flags, 'utf8').trim().split(/\s+/) : []),
    );
    expect(status).toBe(0);
    expect(allotments().map((row) => ({ ...row, preference: undefined }))).toEqual(
      readRecords(join(CASES, name, 'expected.csv')),
    );
  });

  it('writes both files and a summary for the example market', async () => {
    expect(await allocate(join(REPOSITORY, 'examples/market'))).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Seated 10 of 12 applicants\.[^]*\ntotal +11 +9 +1 +1\n/),
      stderr: '',
    });
    expect(allotments().map((row) => Object.values(row).join())).toEqual([
      'asha,HILL-CS,,OPEN,no,1',
      'bala,HILL-CS,,OPEN,no,1',
      'chitra,HILL-ME,,OPEN,no,2',
      'dev,RIVER-CE,,OPEN,no,2',
      'esha,HILL-CS,,OBC,no,1',
      'farid,RIVER-CE,,OPEN,yes,2',
      'gita,HILL-CS,,SC,no,1',
      'hari,RIVER-CE,,OBC,no,2',
      'indu,HILL-ME,,OPEN,no,1',
      'kavya,HILL-ME,,OPEN,no,1',
    ]);
    expect(scratch.read('out/seat-status.csv').split('\n')).toEqual([
      'programme,pool,category,seats,filled,lent,vacant,opening_rank,last_rank,closing_rank,filled:PwD,closing_rank:PwD,filled:PwD/blind,closing_rank:PwD/blind',
      'HILL-CS,,OPEN,2,2,0,0,1,2,2,0,,0,',
      'HILL-CS,,SC,1,1,0,0,7,7,7,0,,0,',
      'HILL-CS,,OBC,1,1,0,0,5,5,5,0,,0,',
      'HILL-ME,,OPEN,3,3,0,0,3,11,3,2,11,1,11',
      'RIVER-CE,,OPEN,1,1,0,0,4,6,6,0,,0,',
      'RIVER-CE,,OBC,2,1,1,0,8,8,8,0,,0,',
      'RIVER-CE,,ST,1,0,0,1,,,,0,,0,',
      '',
    ]);
  });

  it('keeps a held seat against a better rank', async () => {
    oneSeat('a,1', 'b,2');
    scratch.write('held.csv', 'applicant,programme,category', 'b,P,OPEN');
    expect((await allocate('.', '--held', 'held.csv')).status).toBe(0);
    expect(seated()).toEqual(['b']);
  });

  it.each(['1', '2', '3'])('breaks a tie by the digest of seed %s and id', async (seed) => {
    oneSeat('a,1', 'b,1');
    const ticket = (id: string): string => createHash('sha256').update(`${seed}:${id}`).digest('hex');
    expect((await allocate('.', '--tie-seed', seed)).status).toBe(0);
    expect(seated()).toEqual([ticket('a') < ticket('b') ? 'a' : 'b']);
  });

  it('gives status 2 and no output for bad input', async () => {
    oneSeat('a,1', 'b,1');
    expect(await allocate('.')).toEqual({
      status: 2,
      stdout: '',
      stderr: 'applicants.csv:3: rank 1 is a tie between "a" and "b". Correct the ranks, or give a tie seed.\n',
    });
    expect(existsSync(scratch.path('out'))).toBe(false);
  });

  it('gives status 2 when a file is where the folder should go', async () => {
    oneSeat('a,1', 'b,2');
    scratch.write('out', 'mine');
    expect(await allocate('.')).toEqual({
      status: 2,
      stdout: '',
      stderr: 'out: cannot be written to: a file is in the way. Choose another place.\n',
    });
  });

  it.each([
    [['allocate', '--help'], 0],
    [['allocate'], 2],
    [['allocate', '--transfer', 'backward'], 2],
    [['allot'], 2],
  ])('answers %j with status %i', async (args, status) => {
    expect((await runAvantan(args)).status).toBe(status);
  });
});

describeWithRealData("avantan allocate on Tamil Nadu's first list", () => {
  it('gives the published category for 24,502 of 24,666', async () => {
    expect((await allocate(realData('tnea-2026'))).status).toBe(0);
    const ours = new Map(allotments().map((row) => [row['applicant'], row['category']]));
    const published = readRecords(realData('tnea-2026/published.csv'));
    const agreed = published.filter((row) => ours.get(row['applicant']) === row['category']);
    expect([agreed.length, published.length]).toEqual([24_502, 24_666]);
  });
});
