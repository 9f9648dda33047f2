import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@avantan/embedded-postgres';
import { eventually, gate, REPOSITORY } from '@avantan/harness';
import type { Api } from '../testing/api';
import { descendantsOf } from '../testing/processes';
import { ServiceCopy } from '../testing/service-copy';
import { mutate, type Post } from './post';

export function failuresSuite(post: Post) {
  const { mailbox, sms, platform } = post;
  const mailsOf = ({ id }: Api) => mailbox.mails.filter(({ to }) => to.endsWith(`@${id}.example.org`));
  const crowd = async (id: string, size: number) => {
    const operator = await post.counselling(id);
    const rows = Array.from({ length: size - 5 }, (_, at) => `n${at},${at + 6},n${at}@${id}.example.org\n`);
    await operator.upload('import', { applicants: `applicant,rank,email\n${rows.join('')}` });
    return operator;
  };

  describe('the notifier', () => {
    afterEach(() => void (mailbox.beforeAnswering = () => undefined));

    it('gives up on a refused address alone, and sends again when an operator has put it right', async () => {
      const operator = await post.counselling('bad');
      mailbox.refusals.set('a@bad.example.org', 550).set('b@bad.example.org', 451);
      const { mobile } = await operator.about('007', 'mobile');
      sms.refusals.set(mobile, 422);
      await operator.finish(await operator.open());
      const unsent = async () =>
        (await operator.list('messages', '', '{ applicant state cause reply }'))
          .flatMap((one) => (one.state === 'SENT' ? [] : Object.values(one).join(' ')))
          .sort()
          .join();
      const expected = '007 FAILED REFUSED HTTP 422,a FAILED REFUSED 550,b WAITING NOT_TAKEN 451';
      await eventually('two refusals and a delay', async () => (await unsent()) === expected);
      expect(mailsOf(operator)).toHaveLength(3);

      mailbox.refusals.delete('b@bad.example.org');
      sms.refusals.clear();
      await mutate(operator, 'correctPerson', { applicant: 'a', email: 'right@bad.example.org' });
      await post.hurry(operator);
      expect(await mutate(operator, 'retryMessages')).toBe(2);
      await post.settled(operator);
      expect([await unsent(), mailsOf(operator).length, mailbox.of('right@bad.example.org').length]).toEqual([
        '',
        5,
        1,
      ]);
    });

    it('sends a code while results are stuck, and when killed repeats only what was under way', async () => {
      const operator = await crowd('killed', 30);
      const stuck = gate();
      mailbox.beforeAnswering = ({ subject }) =>
        subject.includes('result') || subject.includes('परिणाम') ? stuck.opened : undefined;
      await operator.finish(await operator.open());
      await eventually('eight to be under way', () => mailsOf(operator).length === 8);
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"applicant":"a"}' };
      await fetch(`${platform.url}/counsellings/killed/codes`, init);
      await mailbox.codeFor('a@killed.example.org');
      await eventually(
        'the code to be noted',
        async () => (await operator.list('messages', 'kind: CODE, state: SENT', '{ id }'))[0],
      );

      process.kill(
        descendantsOf(platform.process.pid!).find(({ command }) => command.endsWith('/notifier.js'))!.pid,
        'SIGKILL',
      );
      stuck.open();
      await post.hurry(operator);
      await post.settled(operator);
      const results = mailsOf(operator).filter(({ subject }) => !subject.includes('code'));
      const distinct = (key: 'id' | 'to') => new Set(results.map((mail) => mail[key])).size;
      expect([results.length, distinct('id'), distinct('to')]).toEqual([38, 30, 30]);
    });

    it('sends nothing again after a rewind, nor to a counselling that it finds already under way', async () => {
      const [operator, count] = [platform.api().of('killed'), mailbox.mails.length];
      await post.sql(`delete from messages where counselling = 'killed' and channel = 'EMAIL';
        update message_marks set position = 0 where counselling = 'killed'`);
      expect((await post.settled(operator)).filter((line) => line.endsWith('RESULT EMAIL SENT'))).toHaveLength(30);
      await post.sql(`delete from messages where counselling = 'bad'; delete from message_marks where counselling = 'bad';
        update message_channels set first_seen_at = now()`);
      expect(await post.settled(operator.of('bad'))).toEqual([]);
      expect(mailbox.mails).toHaveLength(count);
    });

    it('outlasts an outage of the mail server, says so meanwhile, and as two copies sends each once', async () => {
      const second = new ServiceCopy('notifier', ['service', 'notifier'], {
        ...platform.env,
        DATABASE_URL: platform.embeddedUrl(),
        AVANTAN_TOKEN_KEY: readFileSync(join(platform.data, 'token.key'), 'utf8').trim(),
        AVANTAN_MONITOR_PORT: String(await freePort()),
      });
      await mailbox.stop();
      try {
        const [operator] = await Promise.all([crowd('outage', 100), second.start()]);
        await operator.finish(await operator.open());
        await eventually('the operator to see it', async () => {
          const { failing, faults } = (await operator.read('messaging { failing faults }')).messaging;
          return `${failing} ${faults}` === 'EMAIL ECONNREFUSED';
        });
        expect(await (await second.monitor('/ready')).json()).toMatchObject({
          status: 'degraded',
          dependencies: { postgres: 'up', smtp: 'down', webhook: 'up' },
        });
        await post.followed(operator);
        expect(await (await second.monitor('/metrics')).text()).toContain(
          'avantan_messages_waiting{channel="EMAIL"} 100',
        );

        await mailbox.start();
        expect((await post.settled(operator)).filter((line) => !line.endsWith('SENT'))).toEqual([]);
        expect([mailsOf(operator).length, new Set(mailsOf(operator).map(({ to }) => to)).size]).toEqual([100, 100]);
        const exposed = await (await second.monitor('/metrics')).text();
        const alerts = readFileSync(join(REPOSITORY, 'infra/prometheus/alerts.yml'), 'utf8');
        for (const name of alerts.match(/avantan_messages_\w+/g)!) expect(exposed).toContain(`# TYPE ${name} `);
      } finally {
        expect(await second.stop()).toBe(0);
      }
    });
  });
}
