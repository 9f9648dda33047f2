import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { runAvantan, testDatabase } from '@avantan/harness';
import { sql } from 'kysely';
import { everythingAboutAdmitted, expectAdmittedToGoOn } from './testing/admitted-history';
import type { Api } from './testing/api';
import { everythingAbout, expectItToGoOn } from './testing/history';
import { everythingAboutPeopled, expectPeopledToGoOn } from './testing/peopled-history';
import { Platform } from './testing/platform';
import { everythingAboutRuled, expectRuledToGoOn } from './testing/ruled-history';
import { everythingAboutSigned, expectSignedToGoOn } from './testing/signed-history';

// Each folder holds what one release stored, and what its API then said. They are never made anew: every later version
// must open them all.
const FIXTURES = join(__dirname, '../fixtures');
const VERSIONS = readdirSync(FIXTURES);

/** Every folder has the first. Its bundle is of the last that it has, and `round` is that round's place in `rounds`. */
const HISTORIES = [
  { source: 'answers.json', read: everythingAbout, expectToGoOn: expectItToGoOn, round: 2 },
  { source: 'ruled-answers.json', read: everythingAboutRuled, expectToGoOn: expectRuledToGoOn, round: 1 },
  { source: 'admitted-answers.json', read: everythingAboutAdmitted, expectToGoOn: expectAdmittedToGoOn, round: 2 },
  { source: 'peopled-answers.json', read: everythingAboutPeopled, expectToGoOn: expectPeopledToGoOn, round: 0 },
  { source: 'signed-answers.json', read: everythingAboutSigned, expectToGoOn: expectSignedToGoOn, round: 1 },
];

describe.each(VERSIONS)('what version %s stored', (version) => {
  const file = (name: string) => join(FIXTURES, version, name);
  const answersIn = (name: string) => JSON.parse(readFileSync(file(name), 'utf8'));
  const histories = HISTORIES.filter(({ source }, at) => at === 0 || existsSync(file(source)));

  async function expectItToOpen(platform: Platform) {
    const api = (await platform.start()).api();
    for (const { source, read, expectToGoOn, round } of histories) {
      const answers = answersIn(source);
      const operator = api.of(answers.counselling.id);
      expect(await read(operator)).toMatchObject(answers);
      await expectToGoOn(operator);
      await expectItsBundleToVerify(operator, platform, answers.counselling.rounds[round]);
    }
    // A round from before signing stays unsigned, and the chain begins with the next.
    const { rounds, application } = await api
      .of(answersIn('answers.json').counselling.id)
      .read('rounds { statement } application(applicant: "b") { inclusion(round: 3) { index } }');
    const wasSigned = existsSync(file('signed-answers.json'));
    expect([application.inclusion, ...rounds.map(({ statement }: any) => statement)].map(Boolean)).toEqual([
      ...Array(4).fill(wasSigned),
      true,
    ]);
    if (!existsSync(file('mended-answers.json'))) return;

    const mendedAnswers = answersIn('mended-answers.json');
    const mended = api.of(mendedAnswers.counselling.id);
    expect(await everythingAbout(mended)).toMatchObject(mendedAnswers);
    await mended.finish(2);
    expect(await mended.list('holders', '', '{ applicant }')).toEqual(
      ['007', 'a', 'c', 'd'].map((applicant) => ({ applicant })),
    );
  }

  async function expectItsBundleToVerify(operator: Api, { folder }: Platform, { number, digest }: any) {
    const bundle = join(folder, operator.id);
    await operator.command('export', '--round', String(number), '--out', bundle);
    expect(await runAvantan(['verify', '--bundle', bundle, '--digest', digest])).toMatchObject({ status: 0 });
  }

  if (existsSync(file('bundle'))) {
    it('as a bundle, verifies against the digest that was published', async () => {
      const { source, round } = histories.at(-1)!;
      const { digest } = answersIn(source).counselling.rounds[round];
      expect(await runAvantan(['verify', '--bundle', file('bundle'), '--digest', digest])).toMatchObject({ status: 0 });
    });
  }

  if (existsSync(file('proof.json'))) {
    it("as an applicant's proof, holds", async () => {
      expect(await runAvantan(['verify', '--proof', file('proof.json')])).toMatchObject({ status: 0 });
    });
  }

  describe('as a database', () => {
    const database = testDatabase({ migrated: false });

    it('opens whole, and its counselling goes on', async () => {
      await database.db.connection().execute((db) => sql.raw(readFileSync(file('database.sql'), 'utf8')).execute(db));
      const platform = new Platform({ DATABASE_URL: database.url });
      await expectItToOpen(platform).finally(() => platform.discard());
    });
  });

  describe('as a backup', () => {
    const platform = new Platform();
    const scratch = mkdtempSync(join(tmpdir(), 'avantan-test-'));
    const backup = readFileSync(file('avantan.backup'));
    const lines = gunzipSync(backup).toString().split('\n');
    const restore = (path: string) => runAvantan(['restore', path, '--data', platform.data]);
    afterAll(() => platform.discard().then(() => rmSync(scratch, { recursive: true })));

    // What is refused does not depend on the version, and each try starts a database.
    const spoilt = [
      ['cut short', backup.subarray(0, -20), 'damaged, cut short'],
      ['short of a row', gzipSync(lines.toSpliced(5, 1).join('\n')), 'it is cut short'],
      ['from a later version', gzipSync(lines.with(0, lines[0]!.replace(/\d+/, '99')).join('\n')), 'a newer version'],
      ['something else', Buffer.from('applicant,rank\n'), 'not an Avantan backup'],
    ] as const;
    if (version === VERSIONS.at(-1))
      it.each(spoilt)('is refused if %s', async (_, bytes, message) => {
        writeFileSync(join(scratch, 'bad'), bytes);
        expect(await restore(join(scratch, 'bad'))).toMatchObject({
          status: 2,
          stderr: expect.stringContaining(message),
        });
      });

    it('goes into an empty folder, once, and can be backed up again with no server running', async () => {
      expect(await restore(join(scratch, 'none'))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('no such file'),
      });
      const { stdout } = await restore(file('avantan.backup'));
      const events = lines.filter((line) => line.startsWith('["events"')).length;
      expect(stdout).toBe(`Restored ${events} events.\n`);
      expect(await restore(file('avantan.backup'))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('already has'),
      });

      const again = join(scratch, 'again');
      expect((await runAvantan(['backup', '--data', platform.data, '--out', again])).stdout).toContain(
        `Wrote ${events} events`,
      );
      expect(statSync(again).mode & 0o777).toBe(0o600);
    });

    it('opens whole, and its counselling goes on', () => expectItToOpen(platform));
  });
});
