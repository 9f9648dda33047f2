import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { lock, transact } from '@avantan/database';
import { eventually, runAvantan } from '@avantan/harness';
import { tableContent } from '@avantan/tables';
import type { Deployment } from '../testing/deployment';
import { SMALL_MARKET, smallCounselling } from '../testing/small-market';

export function filesSuite(deployment: () => Deployment) {
  const small = (policy?: object) => smallCounselling(deployment().api(), policy);

  describe('import', () => {
    it('applies all of its files or none, and names every problem', async () => {
      const operator = deployment().api().of('all-or-none');
      await operator.do('createCounselling', { title: 'All or none' });
      const broken = await operator.import({ ...SMALL_MARKET, choices: `${SMALL_MARKET.choices}z,H1,\nd,,R2\n` });
      expect(broken).toMatchObject({ status: 2, stdout: '' });
      expect(broken.stderr).toMatch(
        /^choices.csv:7: applicant "z" is not on the roll.*\nchoices.csv:8: programme "R2" is not in/,
      );

      const tied = await operator.import({ ...SMALL_MARKET, applicants: `${SMALL_MARKET.applicants}e,1,,\n` });
      expect([tied.status, tied.stderr]).toEqual([
        2,
        expect.stringMatching(/^applicants.csv:7: rank 1 is a tie between "a" and "e"/),
      ]);
      expect(await operator.read('programmes { nodes { id } } application(applicant: "a") { version }')).toEqual({
        programmes: { nodes: [] },
        application: null,
      });

      expect(await operator.import(SMALL_MARKET)).toEqual({
        status: 0,
        stdout: 'Seats: replaced.\nRoll: 5 applicants added, 0 corrected.\nChoices: 5 lists changed.\n',
        stderr: '',
      });
      expect((await operator.import(SMALL_MARKET)).stdout).toBe(
        'Seats: unchanged.\nRoll: 0 applicants added, 0 corrected.\nChoices: 0 lists changed.\n',
      );
    });

    it('shows its progress for as long as it runs', async () => {
      const operator = await small();
      const progress = async () => (await operator.read('importProgress { stage }')).importProgress;
      const { importing } = await deployment().withDatabase((db) =>
        transact(db, async (trx) => {
          await lock(trx, 'change', operator.id);
          const importing = operator.import({ applicants: 'applicant,rank\ne,6\n' });
          expect(await eventually('progress', progress)).toEqual({ stage: 'READING' });
          return { importing };
        }),
      );
      expect([(await importing).status, await progress()]).toEqual([0, null]);
    });

    it('takes files as spreadsheets save them, and refuses a roll that has lost its zeros', async () => {
      const operator = await small();
      const rows = SMALL_MARKET.applicants
        .trim()
        .split('\n')
        .map((line) => line.split(','));
      const saved = {
        seats: Buffer.from(`\ufeffSeats of 2026\r\n${SMALL_MARKET.seats.replace(/,(?! )/g, '\t')}`, 'utf16le'),
        applicants: await buffer(
          tableContent('Roll', [['Roll No', 'AIR', 'Community', 'Horizontal'], ...rows.slice(1)], 'xlsx'),
        ),
        choices: SMALL_MARKET.choices.replaceAll(',', ';').replaceAll(';\n', ';NA\n'),
      };
      expect(await operator.import(saved)).toEqual({
        status: 0,
        stdout: 'Seats: unchanged.\nRoll: 0 applicants added, 0 corrected.\nChoices: 0 lists changed.\n',
        stderr: '',
      });
      expect(await operator.import({ applicants: SMALL_MARKET.applicants.replace('007,5', '7,6') })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('applicants.csv:6: applicant "7" is not on the roll, but "007" is'),
      });
    });

    it('gives the reason for a refusal that comes before a large upload ends', async () => {
      const operator = await small();
      const large = { choices: `applicant,preference,programme\n${'a,1,H1\n'.repeat(3_000_000)}` };
      expect(await operator.service.import(large)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('FORBIDDEN'),
      });
      expect(await operator.of('none').import(large)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('no counselling "none"'),
      });
    });

    it('refuses a request that is not an upload of its files', async () => {
      const operator = await small();
      const form = new FormData();
      form.set('roll', new Blob([SMALL_MARKET.applicants]), 'roll.csv');
      const headers = { authorization: `Bearer ${await operator.token()}` };
      for (const body of [form, undefined]) {
        const response = await fetch(`${operator.url}/counsellings/${operator.id}/import`, {
          method: 'POST',
          headers,
          body,
        });
        expect([response.status, await response.json()]).toEqual([
          400,
          { code: 'BAD_USER_INPUT', message: expect.stringContaining('seats, applicants, choices') },
        ]);
      }
    });
  });

  describe('export', () => {
    it('writes a published round as it stood at its cut-off, and nothing for any other', async () => {
      const operator = await small({ transfer: 'WITHIN_ROUND', silence: 'FLOAT' });
      await operator.finish(await operator.open());
      await operator.open();
      await operator.applicant('a').do('withdraw', { confirm: true });
      await operator.applicant('c').do('respondToAllotment', { response: 'FREEZE' });

      const out = join(deployment().folder, operator.id);
      const file = (name: string) => join(out, name);
      expect(await operator.command('export', '--round', '2', '--out', out)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('Round 2 is OPEN'),
      });
      expect(existsSync(out)).toBe(false);

      await operator.finish(2);
      await operator.import({ applicants: 'applicant,rank\nd,99\nlate,4\n' });
      expect((await operator.command('export', '--round', '2', '--out', out, '--xlsx')).status).toBe(0);
      expect(readFileSync(file('applicants.csv'), 'utf8')).toBe(
        'applicant,rank,category,horizontal,tags\n007,5,,PwD,\nb,2,,,\nc,3,SC,,\nd,4,,,\n',
      );
      expect(readFileSync(file('held.csv'), 'utf8')).toContain('c,H1,,SC,FREEZE\n');
      expect(JSON.parse(readFileSync(file('round.json'), 'utf8'))).toMatchObject({
        round: 2,
        lending: 'all',
        counting: 'one-to-all',
      });

      const market = ['seats', 'applicants', 'choices', 'held'].flatMap((name) => [`--${name}`, file(`${name}.csv`)]);
      await runAvantan(['allocate', ...market, '--out', file('again')]);
      for (const name of ['allotments.csv', 'seat-status.csv']) {
        expect(readFileSync(file(`again/${name}`), 'utf8')).toBe(readFileSync(file(name), 'utf8'));
      }
      await runAvantan(['allocate', ...market, '--out', file('again'), '--format', 'xlsx']);
      for (const name of ['allotments.xlsx', 'seat-status.xlsx']) {
        expect(readFileSync(file(`again/${name}`))).toEqual(readFileSync(file(name)));
      }
    });
  });
}
