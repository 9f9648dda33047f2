import { DEFAULT_POLICY } from '@avantan/counselling';
import { type Bookmark, type EventLog, openLog } from '@avantan/event-log';
import { BY_SCHEDULE, EventStore } from '@avantan/event-store';
import { testDatabase } from '@avantan/harness';
import { Replayer } from './replayer';

const database = testDatabase();
let serial = 0;

/** One applicant, who lists P before the cut-off at version 3, and Q before that at version 5. */
async function writeHistory() {
  const counselling = `c${++serial}`;
  await new EventStore(database.db).write({ counselling, mode: 'exclusive' }, async (writer) => {
    const list = (version: number, programme: string) =>
      writer.appendChanges(
        [{ applicant: 'a', version, event: { type: 'ChoicesSubmitted', round: 1, choices: [programme] } }],
        BY_SCHEDULE,
      );
    await writer.append({ type: 'CounsellingCreated', title: 'Test', policy: DEFAULT_POLICY }, BY_SCHEDULE);
    await writer.append({ type: 'RoundScheduled', round: 1, schedule: {} as never }, BY_SCHEDULE);
    await list(1, 'P');
    await writer.append({ type: 'RoundClosed', round: 1, at: writer.now }, BY_SCHEDULE);
    await writer.append({ type: 'RoundReopened', round: 1, closesAt: writer.now, reason: 'x' }, BY_SCHEDULE);
    await list(2, 'Q');
    await writer.append({ type: 'RoundClosed', round: 1, at: writer.now }, BY_SCHEDULE);
  });
  return counselling;
}

/** Replays to each cut-off in turn. Gives her list at each, and how many events were read for it. */
async function replayTo(
  cutOffs: [counselling: string, cutOff: number][],
  bend = (bookmark?: Bookmark) => bookmark,
  followed?: [counselling: string, version: number],
) {
  const log = openLog(database.db, undefined);
  let read = 0;
  const counting = {
    replay: (counselling, cutOff, onEvent, from) =>
      log.replay(counselling, cutOff, (event) => (read++, onEvent(event)), bend(from)),
    follow: (...given) => log.follow(...given),
  } as EventLog;
  const replayer = new Replayer(counting);
  if (followed) await log.relay(followed[0]).then(() => replayer.follow(...followed));
  const outcomes = [];
  for (const [counselling, cutOff] of cutOffs) {
    read = 0;
    const { replay, barrier } = await replayer.replayTo({ counselling, cutOff, attempt: 1 });
    outcomes.push(`${replay.finish(barrier).applications[0]!.choices} after ${read}`);
  }
  return outcomes;
}

it('reads only what is new', async () => {
  const id = await writeHistory();
  // prettier-ignore
  expect(await replayTo([[id, 3], [id, 5], [id, 5]])).toEqual(['P after 3', 'Q after 3', 'Q after 0']);
});

it('has nothing left to read of what it followed, even after a round of another counselling', async () => {
  const [id, other] = [await writeHistory(), await writeHistory()];
  // prettier-ignore
  expect(await replayTo([[other, 3], [id, 5]], undefined, [id, 4])).toEqual(['P after 3', 'Q after 0']);
});

it('starts again if it followed past the cut-off', async () => {
  const id = await writeHistory();
  expect(await replayTo([[id, 3]], undefined, [id, 4])).toEqual(['P after 3']);
});

it('starts again for an earlier cut-off, and for another counselling', async () => {
  const [id, other] = [await writeHistory(), await writeHistory()];
  // prettier-ignore
  expect(await replayTo([[id, 5], [id, 3], [other, 5]])).toEqual(['Q after 6', 'P after 3', 'Q after 6']);
});

it.each([
  ['leaves events out', 6, 'Q after 6'],
  ['lies past the barrier', 100, 'Q after 6'],
])('starts again if its bookmark %s', async (_, position, outcome) => {
  const id = await writeHistory();
  // prettier-ignore
  expect(await replayTo([[id, 3], [id, 5]], (from) => from && new Map([[0, position]]))).toEqual(['P after 3', outcome]);
});
