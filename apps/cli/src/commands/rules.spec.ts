import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithRealData, readRecords, realData, REPOSITORY, runAvantan, scratchFolder } from '@avantan/harness';

const CASES = join(REPOSITORY, 'examples/rulebook-cases');
const SHIPPED = join(REPOSITORY, 'rulebooks');
const NAMES = readdirSync(SHIPPED).flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []);
const scratch = scratchFolder();

const run = (...args: string[]) => runAvantan(args, { cwd: scratch.path() });
const market = (folder = '.') =>
  ['seats', 'applicants', 'choices'].flatMap((name) => [`--${name}`, join(folder, `${name}.csv`)]);
const allotments = () => readRecords(scratch.path('out/allotments.csv'));

async function expectItToDecide(folder: string, ...flags: string[]) {
  const expected = join(folder, 'expected.csv');
  const [allocated, verified] = await Promise.all([
    run('allocate', ...market(folder), ...flags, '--out', 'out'),
    run('verify', ...market(folder), ...flags, '--allotments', expected),
  ]);
  expect([allocated.status, verified.status]).toEqual([0, 0]);
  expect(allotments()).toMatchObject(readRecords(expected));
  return allocated;
}

it.each(readdirSync(CASES).filter((name) => name !== 'README.md'))('decides and verifies the case %s', async (name) => {
  const held = join(CASES, name, 'held.csv');
  const flags = ['--rules', join(CASES, name, 'rules.json'), ...(existsSync(held) ? ['--held', held] : [])];
  await expectItToDecide(join(CASES, name), ...flags);
});

describe.each(NAMES)('the shipped rulebook %s', (name) => {
  it('decides its example, and every ladder of it has a row there', async () => {
    const { stderr } = await expectItToDecide(join(SHIPPED, 'examples', name), '--rules', name, '--round', 'final');
    expect(stderr).not.toMatch(/A ladder|An heir/);
  });

  it('says what year it is modelled on, its sources and what it lacks', () => {
    expect(readFileSync(join(SHIPPED, `${name}.yaml`), 'utf8')).toMatch(
      /^# Modelled on: [^]*\n# Sources?:[^]*\n# Lacks: [^]*\ntitle: .*\b20\d\d\n/,
    );
  });
});

describe('avantan rules', () => {
  it('lists the shipped rulebooks, and prints one as it is', async () => {
    const listed = (await run('rules')).stdout.trim().split('\n');
    expect(listed.map((line) => line.split(' ')[0])).toEqual(NAMES);
    expect(NAMES).toEqual(expect.arrayContaining(['paper', 'jobs', 'josaa', 'mcc', 'tnea', 'sisu']));
    expect((await run('rules', 'mcc')).stdout).toBe(readFileSync(join(SHIPPED, 'mcc.yaml'), 'utf8'));
  });

  it('suggests a name', async () => {
    expect(await run('rules', 'josa')).toEqual({
      status: 2,
      stdout: '',
      stderr: 'No shipped rulebook is named "josa". Did you mean "josaa"?\n',
    });
  });
});

describe('a market with a vacant ST seat', () => {
  const withLadder = (timing = '') =>
    scratch.write('rules.yaml', 'ladders:', `  - { from: { category: ST }, to: [{ category: SC }]${timing} }`);
  const RULED = [...market(), '--rules', 'rules.yaml'];
  const seated = async (...flags: string[]) => {
    expect(await run('allocate', ...RULED, ...flags, '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
    return allotments()
      .map(({ applicant }) => applicant)
      .join('');
  };

  beforeEach(() => {
    scratch.write('seats.csv', 'programme,category,seats', 'P,OPEN,1', 'P,SC,1', 'P,ST,1');
    scratch.write('applicants.csv', 'applicant,rank,category', 'a,1,', 'b,2,SC', 'c,3,SC');
    scratch.write('choices.csv', 'applicant,choice 1', 'a,P', 'b,P', 'c,P');
    withLadder();
  });

  it('names the source in allotments.csv, and counts the seat as lent', async () => {
    await seated();
    expect(scratch.read('out/allotments.csv')).toBe(
      'applicant,programme,pool,category,dereserved,preference,from_pool,from_category\n' +
        'a,P,,OPEN,no,1,,\nb,P,,SC,no,1,,\nc,P,,SC,yes,1,,ST\n',
    );
    expect(scratch.read('out/seat-status.csv').split('\n').slice(2)).toEqual([
      'P,,SC,1,1,0,0,2,3,3',
      'P,,ST,1,0,1,0,,,',
      '',
    ]);
  });

  it.each([
    [', from_round: 3', [], 'abc'],
    [', from_round: 3', ['--round', '2'], 'ab'],
    [', from_round: 3', ['--round', '3'], 'abc'],
    [', from_round: 3', ['--round', 'final'], 'abc'],
    [', from_round: 3', ['--round', '2,final'], 'ab'],
    [', from_round: final', ['--round', '2,final'], 'abc'],
    [', from_round: final', ['--round', '9'], 'ab'],
    [', after_vacancy: true', [], 'ab'],
    [', after_vacancy: true', ['--round', 'final'], 'abc'],
    [', after_vacancy: true', ['--held', 'held.csv'], 'abc'],
  ])('with a ladder that has%s, and %j, seats %s', async (timing, flags, expected) => {
    withLadder(timing);
    scratch.write('held.csv', 'applicant,programme,category', 'a,P,OPEN', 'b,P,SC');
    expect(await seated(...flags)).toBe(expected);
  });

  it('takes its own result as the seats held, though the ladder is then off', async () => {
    withLadder(', from_round: 3');
    await seated();
    scratch.write('held.csv', scratch.read('out/allotments.csv'));
    expect(await seated('--held', 'held.csv', '--round', '1')).toBe('abc');
    expect(allotments()[2]).toMatchObject({ dereserved: 'yes', from_category: 'ST' });
  });

  it('says what a file of held seats lacks under inherited: last, and which side of a comparison it fails', async () => {
    scratch.write('held.csv', 'applicant,programme,category', 'b,P,SC', 'c,P,SC');
    expect((await run('compare', ...RULED, '--held', 'held.csv', '--vs-rules', 'mcc')).stderr).toMatch(
      /^With --vs-rules: held\.csv:3: no room for "c" .* mark each inherited seat as dereserved, or give its source\.\n$/,
    );
  });

  it('finds a wrong source, and says the right one', async () => {
    scratch.write('given.csv', 'applicant,programme,category,from_category', 'a,P,OPEN,', 'b,P,SC,ST', 'c,P,SC,OPEN');
    const { status, stdout } = await run('verify', ...RULED, '--allotments', 'given.csv');
    expect([status, ...stdout.split('\n').slice(0, 2)]).toEqual([
      1,
      `dereserved: "b" has a seat under SC in programme "P", but its source is wrong: it is the row's own.`,
      'dereserved: "c" has a seat under SC in programme "P", but its source is wrong: it came from ST.',
    ]);
  });

  it('tells her where her seat came from', async () => {
    expect((await run('explain', 'c', ...RULED)).stdout).toMatch(
      /^Your seat is at P, under SC\.\nThis seat came from ST, which had no taker\.\n/,
    );
  });

  it.each([
    [['--vs-rules', 'rules.yaml'], 'GAIN'],
    [['--transfer', 'none', '--vs-rules', 'rules.yaml', '--round', '1'], 'GAIN'],
    [['--rules', 'rules.yaml', '--vs-rules', 'jobs'], 'LOSS'],
  ])('compares with %j', async (flags, change) => {
    const { moves } = JSON.parse((await run('compare', ...market(), ...flags, '--json')).stdout);
    expect(moves).toMatchObject([{ applicant: 'c', change }]);
  });

  it('prefers a file to a shipped rulebook of its name', async () => {
    scratch.write('jobs', scratch.read('rules.yaml'));
    await run('allocate', ...market(), '--rules', 'jobs', '--out', 'out');
    expect(allotments()).toHaveLength(3);
  });

  it('takes a flag that the rulebook does not override', async () => {
    expect(await seated('--counting', 'one-to-one')).toBe('abc');
  });

  it.each([
    [
      ['--rules', 'rules.yaml', '--transfer', 'forward'],
      'The rulebook has "ladders", which overrides --transfer. Leave out one of the two.',
    ],
    [
      ['--rules', 'counting.yaml', '--counting', 'one-to-one'],
      'The rulebook has "counting", which overrides --counting. Leave out one of the two.',
    ],
    [['--round', '2'], '--round says which ladders of a rulebook are on. Give --rules too, or leave it out.'],
    [['--rules', 'josa'], 'josa: there is no such file or shipped rulebook. Did you mean "josaa"?'],
    [['--rules', 'none.yaml'], 'none.yaml: cannot be read: there is no such file. Check the path.'],
    [['--rules', 'slip.yaml'], 'slip.yaml:2: key "ladder" is not known. Did you mean "ladders"?'],
  ])('refuses %j', async (flags, message) => {
    scratch.write('counting.yaml', 'counting: one-to-one');
    scratch.write('slip.yaml', 'title: Ours', 'ladder: []');
    expect(await run('allocate', ...market(), ...flags, '--out', 'out')).toEqual({
      status: 2,
      stdout: '',
      stderr: `${message}\n`,
    });
  });

  it('refuses a --vs flag that the rulebook overrides', async () => {
    expect(await run('compare', ...RULED, '--vs-transfer', 'none')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('overrides --vs-transfer'),
    });
  });
});

describeWithRealData('published results', () => {
  it.each([
    ['choices.csv', 3173],
    ['choices-quotas-first.csv', 3184],
  ])("with Ryazan's %s agree for %i of 3,184", async (choices, count) => {
    const file = (name: string) => realData(`ryazan-2025/${name}`);
    const flags = [...market(file('')).slice(0, -1), file(choices), '--ranks', file('ranks.csv')];
    expect((await run('allocate', ...flags, '--out', 'out')).status).toBe(0);
    expect((await run('verify', ...flags, '--allotments', 'out/allotments.csv')).status).toBe(0);

    const [ours, theirs] = [allotments(), readRecords(file('published.csv'))].map(
      (rows) => new Map(rows.map(({ applicant, programme }) => [applicant, programme])),
    );
    const ids = readRecords(file('applicants.csv')).map(({ applicant }) => applicant);
    expect([ids.filter((id) => ours.get(id) === theirs.get(id)).length, ids.length]).toEqual([count, 3184]);
  });

  it("agree for 24,506 of Tamil Nadu's 24,666, with SCA as a pool of SC that is tried first", async () => {
    const file = (name: string) => realData(`tnea-2026/${name}`);
    const rows = readRecords(file('seats.csv')).map(({ programme, category, seats }) =>
      category === 'SCA' ? `${programme},SCA,SC,SCA,${seats}` : `${programme},all,${category},,${seats}`,
    );
    const isSca = (row: string) => Number(row.includes(',SCA,'));
    scratch.write(
      'seats.csv',
      'programme,pool,category,only_for,seats',
      ...rows.sort((one, other) => isSca(other) - isSca(one)),
    );
    scratch.write(
      'applicants.csv',
      'applicant,rank,category,horizontal',
      ...readRecords(file('applicants.csv')).map(({ applicant, rank, category }) =>
        category === 'SCA' ? `${applicant},${rank},SC,SCA` : `${applicant},${rank},${category},`,
      ),
    );
    const flags = [...market().slice(0, -1), file('choices.csv'), '--rules', 'tnea', '--round', '1'];
    expect((await run('allocate', ...flags, '--out', 'out')).status).toBe(0);

    const ours = new Map(
      allotments().map(({ applicant, pool, category }) => [applicant, pool === 'SCA' ? pool : category]),
    );
    const published = readRecords(file('published.csv'));
    const agreed = published.filter(({ applicant, category }) => ours.get(applicant) === category);
    expect([agreed.length, published.length]).toEqual([24_506, 24_666]);
  });
});
