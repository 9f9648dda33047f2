import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describeWithServers, eventually, REPOSITORY, runAvantan } from '@avantan/harness';
import { sql } from 'kysely';
import { AdmissionList } from './testing/admission-list';
import { admittedCounselling, everythingAboutAdmitted, expectAdmittedToGoOn } from './testing/admitted-history';
import { ALLOTMENT, type Api, inSeconds, seatsIn } from './testing/api';
import { readAsyncApi } from './testing/asyncapi';
import { Cluster } from './testing/cluster';
import { COMPOSE } from './testing/compose';
import { eventfulCounselling, everythingAbout, expectItToGoOn } from './testing/history';
import { Platform } from './testing/platform';
import { smallCounselling } from './testing/small-market';

describeWithServers('a deployment that began embedded and moves to the cluster, in turn', () => {
  let cluster: Cluster;
  let operator: Api;
  const copy = (name: string) => cluster.copiesOf(name)[0]!;
  const readiness = () =>
    Promise.all(
      cluster.copies.map(async (service) => {
        const response = await service.monitor('/ready');
        return `${service.name} ${response.status} ${((await response.json()) as any).status}`;
      }),
    );
  const metrics = async (name: string) => (await copy(name).monitor('/metrics')).text();

  async function messagesIn(topic: string) {
    const messages: { partition: number; key: string; contentType?: string; event: any }[] = [];
    await cluster.withKafka((kafka) =>
      kafka.read(topic, ({ partition, key, value, header }) => {
        messages.push({ partition, key, contentType: header('content-type'), event: JSON.parse(String(value)) });
      }),
    );
    return messages.filter(({ event }) => event.data.counselling === operator.id);
  }

  beforeAll(() => (cluster = new Cluster()).servers.start(), 300_000);
  afterAll(() => cluster.discard());

  it('keeps its whole history, and goes on from there', async () => {
    const backup = join(cluster.folder, 'avantan.backup');
    const embedded = await new Platform().start();
    let before, admittedBefore;
    try {
      before = await everythingAbout(await eventfulCounselling(embedded));
      admittedBefore = await everythingAboutAdmitted(await admittedCounselling(embedded.api()));
      expect(await runAvantan(['backup', '--data', embedded.data, '--out', backup])).toMatchObject({ status: 0 });
    } finally {
      await embedded.discard();
    }
    expect(await cluster.command('restore', backup)).toMatchObject({ status: 0 });
    await cluster.startServices(1);
    operator = cluster.api().of(before.counselling.id);
    expect(await everythingAbout(operator)).toEqual(before);
    await expectItToGoOn(operator);
    const admitted = operator.of(admittedBefore.counselling.id);
    expect(await everythingAboutAdmitted(admitted)).toEqual(admittedBefore);
    await expectAdmittedToGoOn(admitted);
  });

  it("sends the feed's events to Kafka, as the AsyncAPI document describes them and in order for each key", async () => {
    await operator.do('withdraw', { applicant: 'b', confirm: true });
    const { topic, types, faultsOf } = await readAsyncApi();
    const feed = await operator.events();
    const messages = await eventually('the events', async () => {
      const found = await messagesIn(topic).catch(() => []);
      return found.length >= feed.length ? found : undefined;
    });

    expect(messages.flatMap(({ key, event }) => faultsOf(key, event))).toEqual([]);
    expect(new Set(messages.map(({ event }) => event.type))).toEqual(new Set(types));
    expect(new Set(messages.map(({ contentType }) => contentType))).toEqual(
      new Set(['application/cloudevents+json; charset=UTF-8']),
    );
    const { key, event } = messages.find(({ event }) => event.type === 'avantan.seat.released')!;
    expect(faultsOf(key, { ...event, data: { ...event.data, reason: 'BORED' } })).toHaveLength(1);

    const keyOf = ({ data }: any) => [data.counselling, data.applicant].filter(Boolean).join('/');
    for (const key of new Set(feed.map(keyOf))) {
      const own = messages.filter((message) => message.key === key);
      expect(own.map(({ event }) => event)).toMatchObject(feed.filter((event) => keyOf(event) === key));
      expect(new Set(own.map(({ partition }) => partition)).size).toBe(1);
    }
  });

  it("gives the example consumer an institute's list from either source, through repeats and restarts", async () => {
    const lists = [[], ['--kafka', cluster.servers.env.KAFKA_BROKERS!]].map(
      (flags, at) => new AdmissionList(operator, join(cluster.folder, `list-${at}`), ['--institute', 'Hill', ...flags]),
    );
    const expectLists = async (size: number) => {
      const held = seatsIn(await operator.list('holders', 'programme: "H1"', ALLOTMENT));
      expect(held.size).toBe(size);
      try {
        await Promise.all(lists.map((list) => list.start()));
        await eventually('both lists', () => lists.every(({ seats }) => isDeepStrictEqual(seats, held)));
      } finally {
        await Promise.all(lists.map((list) => list.kill()));
      }
    };
    await expectLists(1);
    await operator.do('reinstate', { applicant: 'b', reason: 'She withdrew by mistake.' });
    expect(await cluster.command('refill')).toMatchObject({ status: 0 });
    await expectLists(2);
    expect((await messagesIn('avantan.allotments.v1')).length).toBeGreaterThan((await operator.events()).length);
  });

  it('fills the topic of allotment events again when it is lost', async () => {
    await cluster.withKafka((kafka) => kafka.deleteTopic('avantan.allotments.v1'));
    const ids = new Set((await operator.events()).map(({ id }) => id));
    await eventually('the topic', async () => {
      const messages = await messagesIn('avantan.allotments.v1').catch(() => []);
      return isDeepStrictEqual(new Set(messages.map(({ event }) => event.id)), ids);
    });
  });

  it("rids that topic of an event of its own that never happened, and of nobody else's", async () => {
    const topic = 'avantan.allotments.v1';
    const { id: store } = await cluster.withDatabase((db) =>
      db.selectFrom('store_identity').selectAll().executeTakeFirstOrThrow(),
    );
    const send = (id: string, headers: Record<string, string>, count = 1) => {
      const value = Buffer.from(JSON.stringify({ id, sequence: '1', data: { counselling: operator.id } }));
      return cluster.withKafka((kafka) => kafka.send(topic, Array(count).fill({ key: id, value, headers })));
    };
    const ids = async () => new Set((await messagesIn(topic).catch(() => [])).map(({ event }) => event.id));
    const isLookedAt = async () => {
      const extents = await cluster.withKafka((kafka) => kafka.extentsOf(topic));
      const noted = await cluster.withDatabase((db) => db.selectFrom('topic_spans').selectAll().execute());
      return isDeepStrictEqual(
        noted.find((row) => row.topic === topic)?.ends,
        extents!.map(({ high }) => high),
      );
    };
    const own = await ids();

    await send('older', {});
    await send('foreign', { 'avantan-store': 'another' });
    await send((await operator.events())[0].id, { 'avantan-store': store }, 60_000);
    await eventually('a look at the topic', isLookedAt);
    expect(await ids()).toEqual(new Set([...own, 'older', 'foreign']));
    await send('lost', { 'avantan-store': store });
    await eventually('the topic to be filled again', async () => isDeepStrictEqual(await ids(), own));
  });

  it('rebuilds damaged projections to the same answers and cursors', async () => {
    const before = await everythingAbout(operator);
    await cluster.withDatabase((db) =>
      sql`update allotments set programme = 'X'; delete from allotment_events where position > 2`.execute(db),
    );
    expect(await everythingAbout(operator)).not.toEqual(before);
    expect(await cluster.command('rebuild')).toMatchObject({ status: 0 });
    expect(await everythingAbout(operator)).toEqual(before);
  });

  it('takes commands while Kafka is down, says so, and completes the round when it is back', async () => {
    expect(await readiness()).toEqual(['gateway 200 ready', 'applications 200 ready', 'allocation-worker 200 ready']);
    await cluster.servers.stop('kafka');
    const during = await smallCounselling(cluster.api());
    await during.do('scheduleRound', { closesAt: inSeconds(600), publish: 'AUTOMATIC' });
    await during.applicant('b').do('submitChoices', { choices: [] });
    await during.do('closeRound', { round: 1 });

    expect(await readiness()).toEqual([
      'gateway 200 degraded',
      'applications 200 degraded',
      'allocation-worker 503 unready',
    ]);
    expect(await metrics('applications')).toContain(`avantan_outbox_lag_events{counselling="${during.id}"} 17\n`);
    const waiting = async (api: Api) => (await api.read('round(number: 1) { waiting { for detail } }')).round.waiting;
    await eventually('the cause', async () => (await waiting(during)).detail);
    expect(await waiting(during)).toEqual({ for: 'LOG', detail: expect.stringContaining('Kafka') });
    expect(await waiting(during.visitor)).toBeNull();
    const exposed = await metrics('applications');
    expect(exposed).toContain(`avantan_round_waiting_seconds{counselling="${during.id}",round="1",for="LOG"} `);
    expect(exposed).toContain('avantan_dependency_up{dependency="kafka"} 0\n');
    const alerts = readFileSync(join(REPOSITORY, 'infra/prometheus/alerts.yml'), 'utf8');
    // The notifier's are checked with its own tests.
    for (const name of alerts.match(/avantan_(?!messages_)\w+/g)!)
      expect(exposed).toMatch(new RegExp(`^${name}[{ ]`, 'm'));

    await cluster.servers.start('kafka');
    await during.reach(1, 'PUBLISHED');
    expect((await during.list('holders', '', ALLOTMENT)).map(({ applicant }) => applicant)).toEqual([
      '007',
      'a',
      'c',
      'd',
    ]);
    await eventually('no lag', async () =>
      (await metrics('applications')).includes(`lag_events{counselling="${during.id}"} 0\n`),
    );
  });

  it('reports commands, lags and timings', async () => {
    const counselling = `counselling="${operator.id}"`;
    const applications = await metrics('applications');
    expect(applications).toContain('avantan_command_seconds_count{command="withdraw",outcome="accepted"} 1\n');
    expect(applications).toContain(`avantan_round_state{${counselling},round="4",state="PUBLISHED"} 1\n`);
    expect(applications).toMatch(new RegExp(`avantan_round_seconds{${counselling},round="4",until="allocated"} \\d`));
    const gateway = await metrics('gateway');
    for (const lag of ['projection', 'feed'])
      expect(gateway).toContain(`avantan_${lag}_lag_events{${counselling}} 0\n`);
    expect(await metrics('allocation-worker')).toMatch(/avantan_allocation_seconds_count [1-9]/);
    expect((await fetch(`${operator.url}/metrics`)).status).toBe(404);
  });

  it("fails the compose file's health check while PostgreSQL is down, and only then", async () => {
    const [, , ...args] = COMPOSE.services.gateway.healthcheck.test;
    const passes = () => {
      try {
        return !!execFileSync(process.execPath, args, { env: copy('gateway').env, stdio: 'pipe' });
      } catch {
        return false;
      }
    };
    expect(passes()).toBe(true);
    await cluster.servers.stop('postgres');
    expect([passes(), (await copy('gateway').monitor('/live')).status]).toEqual([false, 200]);
    await expect(operator.read('id')).rejects.toThrow(/^UNAVAILABLE: The service could not complete/);
    await cluster.servers.start('postgres');
    await eventually('health', passes);
  });

  it('finishes a command that is under way before it stops', async () => {
    const pending = await smallCounselling(cluster.api());
    await pending.open();
    const { reply, stopped } = await cluster.withDatabase((db) =>
      db.transaction().execute(async (trx) => {
        await sql`lock table outbox in exclusive mode`.execute(trx);
        const reply = pending.applicant('a').do('submitChoices', { choices: [] });
        const waiting = sql`select from pg_stat_activity where wait_event_type = 'Lock' and query like '%insert into events%'`;
        await eventually('the command to wait', async () => (await waiting.execute(db)).rows.length);
        const stopped = Promise.all(cluster.copies.map((service) => service.stop()));
        await eventually('readiness to end', () =>
          copy('applications')
            .monitor('/live')
            .then(
              () => false,
              () => true,
            ),
        );
        return { reply, stopped };
      }),
    );
    expect([(await reply).version, await stopped]).toEqual([3, [0, 0, 0]]);
  });

  it('has logged only JSON, and no secret or claim', () => {
    const output = cluster.copies.map((service) => service.output).join('');
    for (const line of output.trimEnd().split('\n'))
      expect(JSON.parse(line)).toMatchObject({ level: expect.any(String), service: expect.any(String) });
    for (const secret of [cluster.servers.read('password'), 'Bearer', 'PwD']) expect(output).not.toContain(secret);
  });
});
