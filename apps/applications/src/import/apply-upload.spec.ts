import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_POLICY } from '@avantan/counselling';
import { BY_SCHEDULE, EventStore, readHistory, readOperatorActs, readRoll, Writer } from '@avantan/event-store';
import { eventually, testDatabase } from '@avantan/harness';
import { fileSource } from '@avantan/tables';
import { sql } from 'kysely';
import { applyUpload } from './apply-upload';

jest.mock('@avantan/http', () => jest.requireActual('../../../../libs/platform/http/src/failure'));

const database = testDatabase();
const folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
const actor = { role: 'operator', subject: 'test' };
let store: EventStore;
let id: string;
let serial = 0;

function importing(texts: Record<string, string>) {
  const files = Object.entries(texts).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return [name, fileSource(join(folder, name), { name })];
  });
  const form = { files: Object.fromEntries(files), recipe: {} };
  return applyUpload(
    store,
    { counselling: id, form, actor, checkOnly: false, isAbandoned: () => false },
    () => undefined,
  );
}

const save = (applicant: string, ...choices: string[]) =>
  store.write({ counselling: id, mode: 'shared', applicant }, async (writer) => {
    const { version } = (await readHistory(writer.trx, id, applicant, 99)).application;
    const event = { type: 'ChoicesSubmitted', round: 1, choices } as const;
    await writer.appendChanges([{ applicant, version: version + 1, event }], BY_SCHEDULE);
  });
const someoneWaits = () =>
  eventually(
    'a wait',
    async () => (await sql`select from pg_locks where not granted`.execute(database.db)).rows.length,
  );
const lists = async () =>
  (await readRoll(database.db, id, 99)).all().map(({ id, choices, version }) => `${id}${version}: ${[...choices]}`);

/** Runs each of `acts` inside one of the import's tries, just before it takes that step. Returns how many tries it made. */
function meanwhile(step: 'appendDeadlines' | 'lockOut', ...acts: (() => Promise<unknown>)[]) {
  const original = Writer.prototype[step];
  const spy = jest.spyOn(Writer.prototype, step).mockImplementation(async function (this: Writer) {
    if (!this.isAlone) await acts.shift()?.();
    return original.call(this);
  });
  return () => spy.mock.calls.length;
}

beforeEach(async () => {
  [store, id] = [new EventStore(database.db), `c${++serial}`];
  await store.write({ counselling: id, mode: 'exclusive' }, (writer) =>
    writer.append({ type: 'CounsellingCreated', title: 'Test', policy: DEFAULT_POLICY }, BY_SCHEDULE),
  );
  await importing({
    seats: 'programme,category,seats\nP,OPEN,1\nQ,OPEN,1\n',
    applicants: 'applicant,rank\na,1\nb,2\nc,3\n',
  });
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

const ALL_CHOOSE_P = { choices: 'applicant,preference,programme\na,1,P\nb,1,P\nc,1,P\n' };

describe('an import', () => {
  it('lets an applicant save after it has stored the newcomers, and keeps both', async () => {
    const tries = meanwhile('lockOut', () => save('a', 'Q'));
    expect(await importing({ applicants: 'applicant,rank\nd,4\n' })).toMatchObject({ enrolled: 1 });
    expect([await lists(), tries()]).toEqual([['a2: Q', 'b1: ', 'c1: ', 'd1: '], 1]);
  });

  it('comes after her save, even where it had found nothing to change for her, and counts that', async () => {
    await save('a', 'P');
    meanwhile('lockOut', () => save('a', 'Q'));
    expect(await importing(ALL_CHOOSE_P)).toMatchObject({ listsReplaced: 3 });
    expect(await lists()).toEqual(['a4: P', 'b2: P', 'c2: P']);
    expect(JSON.parse((await readOperatorActs(database.db, id, 0, 9)).at(-1)!.data)).toMatchObject({
      listsReplaced: 3,
    });
  });

  it('is refused whole if what she saved meanwhile does not fit its seats', async () => {
    meanwhile('lockOut', () => save('a', 'Q'));
    await expect(
      importing({ seats: 'programme,category,seats\nP,OPEN,1\n', applicants: 'applicant,rank\nd,4\n' }),
    ).rejects.toThrow('programme "Q" is missing, but applicant "a" chose it');
    expect([await lists(), (await store.counselling(id)).seats.rows.length]).toEqual([['a2: Q', 'b1: ', 'c1: '], 2]);
  });

  it('gives way to one who waits for a row that it wrote', async () => {
    const original = Writer.prototype.appendChanges;
    let saving: Promise<void> | undefined;
    jest.spyOn(Writer.prototype, 'appendChanges').mockImplementation(async function (
      this: Writer,
      changes,
      metadata,
      options,
    ) {
      const onPause = async (written: number) => {
        if (!saving) await Promise.race([(saving = save('b', 'Q')), someoneWaits()]);
        await options?.onPause?.(written);
      };
      await original.call(this, changes, metadata, { onPause });
    });
    const lockOuts = meanwhile('lockOut');
    await importing(ALL_CHOOSE_P);
    await saving;
    expect([await lists(), lockOuts()]).toEqual([['a2: P', 'b3: P', 'c2: P'], 1]);
  });

  it('locks applicants out from the start once they have overtaken it twice', async () => {
    const tries = meanwhile('appendDeadlines', ...['a', 'b', 'c'].map((applicant) => () => save(applicant, 'Q')));
    await importing(ALL_CHOOSE_P);
    expect([await lists(), tries()]).toEqual([['a3: P', 'b3: P', 'c2: P'], 3]);
  });

  it('lets applicants past an operator who waits for it', async () => {
    let changing: Promise<number>;
    meanwhile('lockOut', async () => {
      changing = store.write({ counselling: id, mode: 'exclusive' }, async ({ recorded }) => recorded.version);
      await someoneWaits();
      await save('a', 'Q');
    });
    await importing({ applicants: 'applicant,rank\nd,4\n' });
    expect(await changing!).toBe((await store.counselling(id)).version);
  });

  it('is refused if the cut-off comes before it ends', async () => {
    const closesAt = await store.write({ counselling: id, mode: 'exclusive' }, async (writer) => {
      const [opensAt, closesAt] = [writer.now, new Date(Date.parse(writer.now) + 1500).toISOString()];
      const schedule = { kind: 'REGULAR', publish: 'MANUAL', opensAt, closesAt, timesSetAt: opensAt } as never;
      await writer.appendDecided({ type: 'RoundScheduled', round: 1, schedule }, BY_SCHEDULE);
      return closesAt;
    });
    meanwhile('lockOut', () => eventually('the cut-off', async () => Date.now() > Date.parse(closesAt)));
    await expect(importing(ALL_CHOOSE_P)).rejects.toThrow('Round 1 has closed');
    expect(await lists()).toEqual(['a1: ', 'b1: ', 'c1: ']);
  });
});
