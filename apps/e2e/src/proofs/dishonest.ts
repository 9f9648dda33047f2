import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extendLog } from '@avantan/event-log';
import { checksumOf } from '@avantan/event-store';
import { runAvantan } from '@avantan/harness';
import { SigningKey } from '@avantan/notary';
import { type RawBuilder, sql } from 'kysely';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import type { Platform } from '../testing/platform';
import { openedCounselling } from '../testing/signed-history';
import { partOf } from './outsider';
import { Phone } from './phone';

const WRONG = 'The check found something wrong';

/** The server is the real one. Its owner changes its database, and holds its key. */
export function dishonestSuite(platform: Platform, browser: () => Browser) {
  describe('a dishonest server', () => {
    const tamper = ({ id }: Api, ...statements: ((hers: RawBuilder<unknown>) => RawBuilder<any>)[]) =>
      platform.withDatabase(async (db) => {
        await extendLog(db, id);
        return db.transaction().execute(async (trx) => {
          await sql`set local session_replication_role = replica`.execute(trx);
          const answers = [];
          for (const statement of statements) answers.push(await statement(sql`counselling = ${id}`).execute(trx));
          return answers.at(-1)!.rows;
        });
      });
    const phones: Phone[] = [];
    const phoneOf = async (api: Api) => (phones.push(await Phone.of(api, browser())), phones.at(-1)!);
    afterEach(() => Promise.all(phones.splice(0).map(({ her }) => her.leave())));

    it('swaps her list, and is caught by the phone that saved it, or by any with her signed copy', async () => {
      const operator = await openedCounselling(platform.api(), 'swapped');
      const phone = await phoneOf(operator.applicant('आशा'));
      await phone.goTo('me/choices');
      await phone.her.page.getByRole('checkbox', { name: 'Civil Engineering' }).check();
      await phone.her.press('Save');
      await phone.her.follow('Receipt');
      const copy = await phone.her.download('Save a signed copy');

      const swapped = {
        stream: 'आशा',
        version: 2,
        type: 'ChoicesSubmitted',
        data: '{"round":1,"choices":["R1"]}',
      } as const;
      await tamper(
        operator,
        (own) => sql`update events set data = ${swapped.data}, checksum = ${String(checksumOf(swapped))},
          metadata = (metadata::jsonb - 'signature')::json where ${own} and stream = 'आशा' and version = 2`,
      );
      await operator.finish(1);
      const caught = [
        WRONG,
        'You have a signed receipt of <time> that is no longer in your history.',
        'Your record does not hold the list on your receipt of <time>. They differ from choice 1.',
      ];
      expect(await phone.check()).toEqual(caught);
      await phone.her.inspect('a swapped list');
      expect(await phone.verifySaved()).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('They differ from choice 1.'),
      });

      const other = await phoneOf(operator.applicant('आशा'));
      await other.check();
      await other.her.sees(/Read it, to be sure that it is yours.$/);
      const add = (buffer: Buffer) =>
        other.her.page
          .locator('[type=file]')
          .setInputFiles({ name: 'receipt.json', mimeType: 'application/json', buffer });
      await add(Buffer.from(copy.toString().replace(/.{9}(?=.{9}"\n ])/, 'x'.repeat(9))));
      await other.her.sees(/^That file is damaged/);
      await add(copy);
      await other.her.sees(WRONG);
      expect(await other.verdict()).toEqual(caught);
    });

    it('drops her from a round, and is caught by her', async () => {
      const operator = await openedCounselling(platform.api(), 'dropped');
      const rename = (from: string, to: string) => () =>
        sql`update events set counselling = ${to} where counselling = ${from} and stream = 'b'`;
      await tamper(operator, rename('dropped', 'aside'));
      await operator.finish(1);
      await tamper(operator, rename('aside', 'dropped'));
      expect(await (await phoneOf(operator.applicant('b'))).check()).toEqual([
        WRONG,
        'You were on the roll before the cut-off, but you were given no record in Round 1. You may have been left out.',
      ]);
    });

    it('replaces a statement, and is caught by a phone that saw the first', async () => {
      const operator = await openedCounselling(platform.api(), 'replaced');
      await operator.finish(1);
      const phone = await phoneOf(operator.applicant('a'));
      expect(await phone.check()).toEqual(['The check found nothing wrong']);

      const [first] = (await operator.read('statements')).statements;
      const key = new SigningKey(readFileSync(join(platform.data, 'signing.key'), 'utf8').trim());
      const second = key.sign('statement', { ...partOf(first, 1), digest: '0'.repeat(64) });
      await tamper(
        operator,
        (own) => sql`update events set id = gen_random_uuid(), data = replace(data::text, ${first}, ${second})::json
          where ${own} and type = 'RoundPublished'`,
      );
      expect(await phone.check()).toEqual([
        WRONG,
        'You were shown a statement for Round 1, signed on <time>, that has since been replaced or removed with no annulment.',
      ]);
    });

    it('removes a holder between rounds, and is caught by her and by an auditor', async () => {
      const operator = await openedCounselling(platform.api(), 'removed');
      const rounds = [1, 2].map((round) => join(platform.folder, `removed-${round}`));
      await operator.finish(1);
      await operator.command('export', '--round', '1', '--out', rounds[0]!);
      const gone = { stream: 'b', version: 3, type: 'EventLost', data: '{}' } as const;
      await tamper(
        operator,
        (own) => sql`update events set type = ${gone.type}, data = ${gone.data}, checksum = ${String(checksumOf(gone))}
          where ${own} and stream = 'b' and type = 'SeatAllotted'`,
      );
      await operator.finish(await operator.open());
      await operator.command('export', '--round', '2', '--out', rounds[1]!);

      expect(await (await phoneOf(operator.applicant('b'))).check()).toEqual([
        WRONG,
        expect.stringMatching(
          /^You held .*Architecture.*\. It was not kept for you in Round 2, and your record gives no cause\.$/,
        ),
      ]);
      const [alone, chained] = await Promise.all(
        [[rounds[1]!], rounds].map((folders) =>
          runAvantan(['verify', ...folders.flatMap((folder) => ['--bundle', folder])]),
        ),
      );
      expect([alone, chained]).toMatchObject([
        { status: 0 },
        {
          status: 1,
          stdout: expect.stringContaining(
            '"b" had a seat at "R1" under "OPEN" in pool "all" after round 1, and lost it with no recorded cause.',
          ),
        },
      ]);
    });
  });
}
