import { DEFAULT_POLICY } from '@avantan/counselling';
import { BY_SCHEDULE, checksumOf, EventStore, type StoredEvent } from '@avantan/event-store';
import { describeWithServers, eventually, testDatabase, TestServers } from '@avantan/harness';
import { KafkaClient, kafkaSettings } from '@avantan/kafka';
import { sql } from 'kysely';
import type { Bookmark, EventLog } from './event-log';
import { KafkaLog } from './kafka-log';
import { openLog } from './open-log';

const database = testDatabase();
const APPLICANTS = Array.from({ length: 30 }, (_, at) => `a${at}`);
let serial = 0;

/** Writes two cut-offs, at versions 3 and 5, with two events of every applicant before each and two after the last. */
async function writeHistory(title = 'Test') {
  const counselling = `c${++serial}`;
  await new EventStore(database.db).write({ counselling, mode: 'exclusive' }, async (writer) => {
    const respond = async (...versions: number[]) => {
      const event = { type: 'ResponseGiven', response: 'FLOAT' } as const;
      await writer.appendChanges(
        versions.flatMap((version) => APPLICANTS.map((applicant) => ({ applicant, version, event }))),
        BY_SCHEDULE,
      );
    };
    await writer.append({ type: 'CounsellingCreated', title, policy: DEFAULT_POLICY }, BY_SCHEDULE);
    await writer.append({ type: 'RoundScheduled', round: 1, schedule: {} as never }, BY_SCHEDULE);
    await respond(1, 2);
    await writer.append({ type: 'RoundClosed', round: 1, at: writer.now }, BY_SCHEDULE);
    await writer.append({ type: 'RoundReopened', round: 1, closesAt: writer.now, reason: 'x' }, BY_SCHEDULE);
    await respond(3, 4);
    await writer.append({ type: 'RoundClosed', round: 1, at: writer.now }, BY_SCHEDULE);
    await respond(5, 6);
  });
  return counselling;
}

/** Each stream's versions in the order in which they first came, once the barrier has been checked against them. */
async function replay(log: EventLog, counselling: string, cutOff: number) {
  const events = new Map<string, StoredEvent>();
  const { count, digest, closing } = await log.replay(counselling, cutOff, (event) =>
    events.set(`${event.stream}:${event.version}`, event),
  );
  const unique = [...events.values()];
  expect({ count, digest }).toEqual({
    count: unique.length,
    digest: String(unique.reduce((sum, event) => sum ^ checksumOf(event), 0n)),
  });
  expect(closing).toMatchObject({ type: 'RoundClosed', version: cutOff });
  const streams: Record<string, number[]> = {};
  for (const { stream, version } of unique) (streams[stream] ??= []).push(version);
  return streams;
}

const unlessFault = (error: any) => (error.matcherResult ? Promise.reject(error) : undefined);

const streamsUpTo = (last: number) =>
  Object.fromEntries(['', ...APPLICANTS].map((id) => [id, Array.from({ length: last }, (_, at) => at + 1)]));

function keepsTheContract(open: () => EventLog) {
  it('gives just what precedes each cut-off, in order within a stream', async () => {
    const [log, counselling] = [open(), await writeHistory()];
    await writeHistory();
    await log.relay(counselling);
    expect(await replay(log, counselling, 3)).toEqual(streamsUpTo(2));
    expect(await replay(log, counselling, 5)).toEqual(streamsUpTo(4));
  });

  it('goes on from the bookmark of an earlier cut-off, and leaves out only what precedes that', async () => {
    const [log, counselling] = [open(), await writeHistory()];
    await log.relay(counselling);
    const read = async (cutOff: number, from?: Bookmark) => {
      const ids: string[] = [];
      const { bookmark } = await log.replay(counselling, cutOff, ({ id }) => ids.push(id), from);
      return { ids, bookmark };
    };
    const first = await read(3);
    const rest = await read(5, first.bookmark);
    expect([...first.ids, ...rest.ids].sort()).toEqual((await read(5)).ids.sort());
    expect((await read(5, rest.bookmark)).ids).toEqual([]);
  });

  it('can be followed to any version, and then replayed from there with nothing lost or given twice', async () => {
    const [log, counselling] = [open(), await writeHistory('आवंटन '.repeat(50_000))];
    const ids: string[] = [];
    const note = ({ id }: StoredEvent) => void ids.push(id);
    let bookmark = await log.follow(counselling, 2, note);
    await log.relay(counselling);
    for (const cutOff of [2, 3, 3, 5]) bookmark = await log.follow(counselling, cutOff, note, bookmark);
    const followed = ids.length;
    const { count } = await log.replay(counselling, 5, note, bookmark);
    expect([followed, ids.length, new Set(ids).size]).toEqual([count, count, count]);
  });

  it('says how far behind it is', async () => {
    const [log, counselling] = [open(), await writeHistory()];
    expect(await log.lag(counselling)).toBe(185);
    await log.relay(counselling);
    expect(await log.lag(counselling)).toBe(0);
  });

  it('takes several relays at once', async () => {
    const counselling = await writeHistory();
    await Promise.all([open(), open(), open()].map((log) => log.relay(counselling)));
    expect(await replay(open(), counselling, 5)).toEqual(streamsUpTo(4));
  });

  it('carries an event of several megabytes', async () => {
    const [log, counselling] = [open(), await writeHistory('आवंटन '.repeat(200_000))];
    await log.relay(counselling);
    expect(await replay(log, counselling, 3)).toEqual(streamsUpTo(2));
  });

  it('rejects a cut-off that it has no barrier for', async () => {
    const [log, counselling] = [open(), await writeHistory()];
    await log.relay(counselling);
    await expect(log.replay(counselling, 9, () => undefined)).rejects.toThrow('no barrier');
  });
}

describe('the log on PostgreSQL', () => keepsTheContract(() => openLog(database.db, undefined)));

describeWithServers('the log on Kafka', () => {
  let servers: TestServers;
  const clients: KafkaClient[] = [];
  const connect = (env = servers.env) => clients[clients.push(new KafkaClient(kafkaSettings(env)!)) - 1]!;
  const open = (env?: Record<string, string>) => new KafkaLog(database.db, connect(env));

  beforeAll(() => (servers = new TestServers()).start('kafka'), 300_000);
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));
  afterAll(() => servers.discard());

  keepsTheContract(open);

  it('is whole after a relay died between sending and noting it', async () => {
    const [log, counselling] = [open(), await writeHistory('x'.repeat(1_200_000))];
    await log.relay(counselling);
    await database.db.deleteFrom('shipments').where('counselling', '=', counselling).execute();
    await log.relay(counselling);
    expect(await replay(log, counselling, 5)).toEqual(streamsUpTo(4));
  });

  it('holds nothing of a history that was rewound, though the new one has the same cut-off', async () => {
    const [log, counselling] = [open(), await writeHistory()];
    await log.relay(counselling);
    const undo = ['events', 'log', 'log_heads', 'shipments'].map(
      (table) => `delete from ${table} where counselling = '${counselling}'`,
    );
    await sql
      .raw(`set local session_replication_role = replica; delete from topic_spans; ${undo.join(';')}`)
      .execute(database.db);
    serial--;
    await writeHistory('Another');

    await expect(replay(log, counselling, 3)).rejects.toThrow('no barrier');
    await log.relay(counselling);
    const titles = new Set();
    await log.replay(counselling, 3, ({ data }) => titles.add(JSON.parse(data).title));
    expect(titles).toEqual(new Set(['Another', undefined]));

    // A broker writes down a deletion only once a minute, so one that is killed brings the messages back.
    const topic = await log.topicOf(counselling);
    const lows = async () => (await connect().extentsOf(topic))!.map(({ low }) => low);
    const emptied = await lows();
    await servers.kill('kafka');
    await servers.start('kafka');
    expect(await eventually('a replay', () => replay(log, counselling, 3).catch(unlessFault))).toEqual(streamsUpTo(2));
    await open().relay(counselling);
    expect(await lows()).toEqual(emptied);
    expect(await replay(log, counselling, 5)).toEqual(streamsUpTo(4));
  });

  it('fills a lost topic again by itself', async () => {
    const [log, counselling] = [open(), await writeHistory()];
    await log.relay(counselling);
    await connect().deleteTopic(await log.topicOf(counselling));
    const streams = await eventually('the topic to return', async () => {
      await log.relay(counselling);
      return replay(log, counselling, 5).catch(() => undefined);
    });
    expect(streams).toEqual(streamsUpTo(4));
  });

  it('sends everything again if the topic came back empty', async () => {
    const [log, counselling, kafka] = [open(), await writeHistory(), connect()];
    await log.relay(counselling);
    await kafka.deleteTopic(await log.topicOf(counselling));
    await kafka.createTopic(await log.topicOf(counselling), 2);
    await expect(open().replay(counselling, 5, () => undefined)).rejects.toThrow('no barrier');
    await open().relay(counselling);
    expect(await replay(open(), counselling, 5)).toEqual(streamsUpTo(4));
  });

  it('sets no timer while it is idle', async () => {
    await connect().check();
    const timers = jest.spyOn(globalThis, 'setTimeout');
    await (await import('node:timers/promises')).setTimeout(100);
    expect(timers.mock.calls.filter(([, delay]) => delay! < 0)).toEqual([]);
    timers.mockRestore();
  });

  describe('over TLS with SASL', () => {
    const secure = (changes: Record<string, string> = {}) => ({
      KAFKA_BROKERS: `127.0.0.1:${JSON.parse(servers.read('ports.json')).kafkaTlsPort}`,
      KAFKA_SSL_CA: `${servers.folder}/kafka.crt`,
      KAFKA_SASL_MECHANISM: 'SCRAM-SHA-512',
      KAFKA_SASL_USERNAME: 'avantan',
      KAFKA_SASL_PASSWORD: servers.read('password'),
      ...changes,
    });

    it.each(['plain', 'scram-sha-512'])('works with %s', async (KAFKA_SASL_MECHANISM) => {
      const [log, counselling] = [open(secure({ KAFKA_SASL_MECHANISM })), await writeHistory()];
      await log.relay(counselling);
      expect(await replay(log, counselling, 3)).toEqual(streamsUpTo(2));
    });

    it('names a wrong password, and a certificate that it does not trust', async () => {
      await expect(connect(secure({ KAFKA_SASL_PASSWORD: 'wrong' })).check()).rejects.toThrow(/authentication failed/i);
      await expect(connect(secure({ KAFKA_SSL_CA: '', KAFKA_SSL: 'true' })).check()).rejects.toThrow(
        /self.signed certificate/,
      );
    });
  });
});
