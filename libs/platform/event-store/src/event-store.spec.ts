import { DEFAULT_POLICY } from '@avantan/counselling';
import { connect, migrate } from '@avantan/database';
import { eventually, gate, testDatabase } from '@avantan/harness';
import { sql } from 'kysely';
import { EventStore } from './event-store';
import { readHistory, readRoll } from './read-applications';
import { readVerdict, storeResult } from './results';
import { checksumOf } from './stored-event';
import { tallyBefore } from './tally';
import { BY_SCHEDULE } from './writer';

const database = testDatabase({ migrated: false });
let store: EventStore;
let counselling: string;
let serial = 0;

const enrolled = { type: 'Enrolled', ranks: {}, tags: [], category: null, horizontal: [] } as const;
const enrol = (writer: any, applicant: string) =>
  writer.appendChanges([{ applicant, version: 1, event: enrolled }], BY_SCHEDULE);
const someoneWaits = () =>
  eventually(
    'a writer to wait',
    async () => (await sql`select from pg_locks where not granted`.execute(database.db)).rows.length,
  );

beforeAll(async () => {
  const copies = [1, 2, 3].map(() => connect(database.url, 2));
  await Promise.all(copies.map(migrate));
  await Promise.all(copies.map((copy) => copy.destroy()));
  store = new EventStore(database.db);
});

beforeEach(async () => {
  counselling = `c${++serial}`;
  await store.write({ counselling, mode: 'exclusive' }, (writer) =>
    writer.append({ type: 'CounsellingCreated', title: 'Test', policy: DEFAULT_POLICY }, BY_SCHEDULE),
  );
});

it('lets one of two writers of the same version win', async () => {
  const race = [1, 2].map(() => store.write({ counselling, mode: 'shared' }, (writer) => enrol(writer, 'a')));
  expect((await Promise.allSettled(race)).map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await readHistory(database.db, counselling, 'a', 1)).events).toHaveLength(1);
});

it('keeps nothing, in the store or in its cache, of work that throws', async () => {
  const work = store.write({ counselling, mode: 'exclusive' }, async (writer) => {
    await writer.append({ type: 'PolicyChanged', policy: { ...DEFAULT_POLICY, tieSeed: 'x' } }, BY_SCHEDULE);
    await enrol(writer, 'a');
    throw new Error('Refused.');
  });
  await expect(work).rejects.toThrow('Refused.');
  expect(await store.counselling(counselling)).toMatchObject({ version: 1, policy: DEFAULT_POLICY });
  expect((await tallyBefore(database.db, counselling, 99)).count).toBe(1);
});

it.each(['update events set type = type', 'delete from events', 'truncate events', 'delete from results'])(
  'has the database refuse: %s',
  (statement) => expect(sql.raw(statement).execute(database.db)).rejects.toThrow('can only be appended to'),
);

it('makes a cut-off wait for a command under way, and the next command wait for the cut-off', async () => {
  const [entered, mayFinish] = [gate(), gate()];
  const early = store.write({ counselling, mode: 'shared', applicant: 'early' }, async (writer) => {
    entered.open();
    await mayFinish.opened;
    await enrol(writer, 'early');
  });
  await entered.opened;
  const cutOff = store.write({ counselling, mode: 'exclusive' }, async (writer) => {
    await writer.append({ type: 'PolicyChanged', policy: DEFAULT_POLICY }, BY_SCHEDULE);
    return writer.now;
  });
  await someoneWaits();
  const late = store.write({ counselling, mode: 'shared', applicant: 'late' }, async (writer) => {
    await enrol(writer, 'late');
    return { saw: writer.counselling.version, at: writer.now };
  });
  mayFinish.open();

  const [, closedAt, { saw, at }] = await Promise.all([early, cutOff, late]);
  expect([saw, at >= closedAt]).toEqual([2, true]);
  expect((await readRoll(database.db, counselling, 1)).all().map(({ id }) => id)).toEqual(['early']);
});

it('stores any text as it is, and tallies it as a reader would', async () => {
  const ids = ['O\'Brien"; --', '{a,b}', 'NULL', '\\u0000 \\', 'आवंटन 🎓'];
  const event = { ...enrolled, tags: ids };
  await store.write({ counselling, mode: 'shared' }, (writer) =>
    writer.appendChanges(
      ids.map((applicant) => ({ applicant, version: 1, event })),
      BY_SCHEDULE,
    ),
  );
  const histories = await Promise.all(ids.map((id) => readHistory(database.db, counselling, id, 1)));
  expect(histories.map(({ application }) => application.tags)).toEqual(ids.map(() => ids));

  const created = {
    stream: '',
    version: 1,
    type: 'CounsellingCreated',
    data: JSON.stringify({ title: 'Test', policy: DEFAULT_POLICY }),
  } as const;
  const digest = histories.reduce((sum, { events }) => sum ^ checksumOf(events[0]!), checksumOf(created));
  expect(await tallyBefore(database.db, counselling, 2)).toEqual({ count: 6, digest: String(digest) });
});

it('reads a roll of many pages', async () => {
  const changes = Array.from({ length: 4000 }, (_, at) => [
    { applicant: `a${at}`, version: 1, event: enrolled },
    ...[2, 3].map((version) => ({
      applicant: `a${at}`,
      version,
      event: { type: 'ChoicesSubmitted', round: 1, choices: [`P${version}`] } as const,
    })),
  ]);
  await store.write({ counselling, mode: 'shared' }, (writer) => writer.appendChanges(changes.flat(), BY_SCHEDULE));
  const roll = (await readRoll(database.db, counselling, 1)).all();
  expect([roll.length, new Set(roll.map(({ version, choices }) => `${version} ${choices}`))]).toEqual([
    4000,
    new Set(['3 P3']),
  ]);
});

it("keeps an attempt's first result", async () => {
  const attempt = { counselling, cutOff: 4, attempt: 1 };
  for (const failure of ['first', 'second']) await storeResult(database.db, attempt, { failure });
  expect(await readVerdict(database.db, attempt)).toEqual({ failure: 'first' });
  expect(await readVerdict(database.db, { ...attempt, cutOff: 5 })).toBeUndefined();
});

it('stores in bulk just what it stores one by one, whatever signs the text has', async () => {
  const texts = ['\\', '\\N', '\\.', 'a\tb', 'a\nb\r\n\\.\n', '"', "'", 'मीरा 😀', '{a,b}', '\u2028'];
  const changes = texts.map((text) => ({ applicant: text, version: 1, event: { ...enrolled, tags: [text] } }));
  const metadata = { actor: { role: 'operator', subject: texts.join() } };
  await store.write({ counselling, mode: 'shared' }, async (writer) => {
    await writer.appendChanges(changes, metadata);
    await writer.appendEach(
      changes.map(({ applicant, event }) => ({ stream: applicant, version: 2, event, metadata })),
    );
  });
  for (const text of texts) {
    const [inBulk, alone] = (await readHistory(database.db, counselling, text, 1)).events;
    expect(inBulk).toEqual({ ...alone, id: inBulk.id, version: 1 });
  }
});

it('keeps its connection fit for use when the server refuses a row in bulk', async () => {
  const event = { ...enrolled, tags: ['x'.repeat(2000)] };
  const many = Array.from({ length: 5000 }, (_, at) => ({ applicant: `a${at}`, version: 1, event }));
  const db = connect(database.url, 1);
  const append = (changes: typeof many) =>
    new EventStore(db).write({ counselling, mode: 'shared' }, (writer) => writer.appendChanges(changes, BY_SCHEDULE));
  await expect(append([many[0], ...many])).rejects.toMatchObject({ code: '23505' });
  await append(many);
  expect((await tallyBefore(db, counselling, 99)).count).toBe(5001);
  await db.destroy();
});

it('fails, and does not hang or crash, when its connection is lost in the middle of a bulk', async () => {
  const event = { ...enrolled, tags: ['x'.repeat(20_000)] };
  const many = Array.from({ length: 8000 }, (_, at) => ({ applicant: `a${at}`, version: 1, event }));
  const writing = store.write({ counselling, mode: 'shared' }, (writer) => writer.appendChanges(many, BY_SCHEDULE));
  const outcome = writing.then(() => 'stored').catch(() => 'failed');
  const ending = sql`select pg_terminate_backend(pid) from pg_stat_progress_copy where datname = current_database()`;
  while ((await ending.execute(database.db)).rows.length === 0);
  expect([await outcome, (await tallyBefore(database.db, counselling, 99)).count]).toEqual(['failed', 1]);
});
