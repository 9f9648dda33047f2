import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRecords, REPOSITORY, runAvantan, scratchFolder } from '@avantan/harness';

const LAYOUTS = join(REPOSITORY, 'examples/layouts');
const scratch = scratchFolder();

function run(layout: string, ...more: string[]) {
  cpSync(join(LAYOUTS, layout), scratch.path(layout), { recursive: true });
  const command = readFileSync(join(LAYOUTS, layout, 'command'), 'utf8');
  return runAvantan([...command.trim().split(' '), ...more], { cwd: scratch.path(layout) });
}

const seated = (layout: string) =>
  readRecords(scratch.path(`${layout}/out/allotments.csv`)).map(
    ({ applicant, programme, category, preference }) => `${applicant} ${programme} ${category} ${preference}`,
  );

const ALLOCATED = {
  'category-with-types': ['R1 POST-A OPEN 1', 'R3 POST-A OPEN 1', 'R4 POST-A SC 1'],
  'choices-by-title': ['A1 P-11111 OPEN 1', 'A2 W-22222 OPEN 2'],
  'choices-college-and-branch': ['A1 22-CS OPEN 1', 'A2 11-CS OPEN 2'],
  'choices-grid': ['A1 WEAVE OPEN 1', 'A2 POT OPEN 2'],
  'gender-vs-women-reserve': ['A3 CSE OPEN 1', 'A4 CSE OPEN 1'],
  'pwd-seat-type-rows': ['A1 Civil OPEN 1', 'A3 Civil OPEN 1'],
  'rank-with-letter': ['7001 CS OPEN 1', '7002 CS OPEN 1'],
  'seats-without-category': ['A1 Pottery OPEN 1', 'A2 Weaving OPEN 2'],
};

/** Each row with seats: its programme without the digest, pool, category, seats and reserves. */
const CONVERTED = {
  'category-over-reserves': [
    'C OPEN 10 Female=3 PwD=1',
    'C SC 3 Female=1',
    'E OPEN 7 Female=2',
    'E SC 3 Female=1 PwD=1',
  ],
  'josaa-long-form': [
    'IIT-MALGUDI-CE AI-female OPEN 3',
    'IIT-MALGUDI-CE AI-female SC 1',
    'IIT-MALGUDI-CE AI OPEN 11 PwD=1',
    'IIT-MALGUDI-CE AI SC 4',
  ],
  'matrix-choice-code': ['0900111110 OPEN 50', '0900111110 SC 10', '0900122210 OPEN 25', '0900122210 SC 5'],
  'roster-college-and-branch': ['HC-CE OPEN 30', 'VC-CE OPEN 60'],
};

describe("an authority's layout", () => {
  it.each(Object.entries(ALLOCATED))('%s gives the right seats', async (layout, seats) => {
    expect(await run(layout)).toMatchObject({ status: 0 });
    expect(seated(layout)).toEqual(seats);
  });

  it.each(Object.entries(CONVERTED))('%s gives the right seat file', async (layout, rows) => {
    expect(await run(layout)).toMatchObject({ status: 0 });
    const written = readRecords(scratch.path(`${layout}/seats-out.csv`)).filter(({ seats }) => seats !== '0');
    const inWords = ({ programme, pool, category, seats, ...others }: Record<string, string>) => {
      const reserves = Object.entries(others).filter(([name, count]) => name.startsWith('reserve:') && count !== '0');
      const parts = [programme!.replace(/-[\da-f]{5}$/, ''), pool, category, seats];
      return [...parts, ...reserves.map(([name, count]) => `${name.slice(8)}=${count}`)].filter(Boolean).join(' ');
    };
    expect(written.map(inWords)).toEqual(rows);
  });

  it("takes the allotted community for the seat's, and so finds nothing wrong", async () => {
    expect(await run('allotted-community')).toEqual({
      status: 0,
      stdout: 'This is the result that the rules give: 2 applicants seated.\n',
      stderr: '',
    });
  });

  it('seats nobody at a college that she did not choose', async () => {
    expect(await run('choice-of-unknown-college')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^choices.csv:2: institute "VALE" is not in the seat matrix/),
    });
  });

  it('draws lots with the map that its refusal prints, given as an option or in a file', async () => {
    const { status, stderr } = await run('lottery-only');
    const [option, rule] = /--map "(applicants: every rank is 1)"/.exec(stderr)!;
    expect(status).toBe(2);
    scratch.write('lottery-only/map.txt', '# Pasted from the message', option);
    for (const map of [rule!, 'map.txt']) {
      expect(await run('lottery-only', '--map', map)).toMatchObject({ status: 0, stderr: '' });
      expect(seated('lottery-only')).toEqual(['A1 POT OPEN 1', 'A2 WEAVE OPEN 2']);
    }
  });

  it('is allocated with a matrix as it is, and choices by title', async () => {
    scratch.write('roll.csv', 'Roll No,AIR,Caste,Sex,Choices', 'a,1,GEN,M,ECE', 'b,2,SC,F,CSE;ECE');
    const matrix = join(LAYOUTS, 'category-over-reserves/matrix.csv');
    const files = ['--seats', matrix, '--applicants', 'roll.csv', '--choices', 'roll.csv', '--out', 'whole/out'];
    expect(await runAvantan(['allocate', ...files], { cwd: scratch.path() })).toMatchObject({ status: 0 });
    expect(seated('whole')).toEqual([
      expect.stringMatching(/^a E-\w+ OPEN 1$/),
      expect.stringMatching(/^b C-\w+ OPEN 1$/),
    ]);
  });

  it('warns of a rule that did nothing', async () => {
    expect((await run('choices-by-title', '--map', 'Sex=F is type:women')).stderr).toBe(
      'warning: The map\'s "Sex=F is type:women" has no effect: no column has that name.\n',
    );
  });

  it('has a test for each', () => {
    const others = ['README.md', 'allotted-community', 'choice-of-unknown-college', 'lottery-only'];
    expect([...Object.keys({ ...ALLOCATED, ...CONVERTED }), ...others].sort()).toEqual(readdirSync(LAYOUTS).sort());
  });
});
