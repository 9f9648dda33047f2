import { BY_SCHEDULE, EventStore } from '@avantan/event-store';
import { gate, testDatabase } from '@avantan/harness';
import { sql } from 'kysely';
import { extendLog } from './extend-log';
import { readLog } from './read-log';

const database = testDatabase();

/** Runs `before` and `after` inside the transaction, around its append. */
function write(counselling: string, applicant: string, version: number, hooks: { before?: any; after?: any } = {}) {
  return new EventStore(database.db).write({ counselling, mode: 'shared' }, async (writer) => {
    await hooks.before?.(writer.trx);
    await writer.appendChanges(
      [{ applicant, version, event: { type: 'ResponseGiven', response: 'FLOAT' } }],
      BY_SCHEDULE,
    );
    await hooks.after?.();
  });
}

async function logOf(counselling: string) {
  const entries = [];
  for await (const page of readLog(database.db, {
    counselling,
    after: 0,
    upTo: await extendLog(database.db, counselling),
  })) {
    entries.push(...page.map(({ position, stream, version }) => `${position}: ${stream}${version}`));
  }
  return entries;
}

it('neither waits for nor skips an event that was written first and commits last', async () => {
  const [written, mayCommit] = [gate(), gate()];
  const slow = write('late', 'a', 1, { after: () => (written.open(), mayCommit.opened) });
  await written.opened;
  await write('late', 'b', 1);
  expect(await logOf('late')).toEqual(['1: b1']);
  mayCommit.open();
  await slow;
  expect(await logOf('late')).toEqual(['1: b1', '2: a1']);
});

it('keeps a stream in order when its second event has the older transaction id', async () => {
  const [hasId, mayWrite] = [gate(), gate()];
  const second = write('reversed', 'a', 2, {
    async before(trx: any) {
      await sql`select pg_current_xact_id()`.execute(trx);
      hasId.open();
      await mayWrite.opened;
    },
  });
  await hasId.opened;
  await write('reversed', 'a', 1);
  mayWrite.open();
  await second;
  expect(await logOf('reversed')).toEqual(['1: a1', '2: a2']);
});

it('numbers each event once, with no gap, while relays race writers', async () => {
  const streams = [...'abcdef'];
  const writers = streams.map(async (stream) => {
    for (let version = 1; version <= 20; version++) await write('race', stream, version);
  });
  const relays = [1, 2, 3].map(async () => {
    for (let turn = 0; turn < 30; turn++) await extendLog(database.db, 'race');
  });
  await Promise.all([...writers, ...relays]);

  const log = (await logOf('race')).map((entry) => entry.split(': '));
  expect(log.map(([position]) => Number(position))).toEqual(Array.from({ length: 120 }, (_, at) => at + 1));
  for (const stream of streams) {
    const own = log.map(([, event]) => event!).filter((event) => event.startsWith(stream));
    expect(own).toEqual(Array.from({ length: 20 }, (_, at) => `${stream}${at + 1}`));
  }
});
