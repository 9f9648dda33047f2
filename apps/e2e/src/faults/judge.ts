import { isDeepStrictEqual } from 'node:util';
import { eventually } from '@avantan/harness';
import { ALLOTMENT, foldEvents, seatsIn } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import type { Party } from './cast';
import type { Ledger } from './ledger';
import { insist } from './persist';
import type { View } from './reader';
import { eventsOfCounselling, FLAWS, rowsOf, storedCommands } from './store';

/** The store has exactly the commands that count, under their receipts, and in the order in which they were sent. */
export async function judgeCommands(deployment: Deployment, { operator, ledger }: Party) {
  const active = new Set(ledger.active);
  const stored = (await storedCommands(deployment, operator.id)).filter(({ applicant }) => active.has(applicant));
  const byKey = new Map(stored.map((command) => [command.key, command]));
  const counted = ledger.counted(new Set(byKey.keys()));
  const places = new Map(counted.map(({ key }, at) => [key, at]));
  const follows = (command: any, before: any) =>
    before?.applicant !== command.applicant || places.get(before.key)! < places.get(command.key)!;
  expect({
    acknowledgedButMissing: counted.filter(({ key, receipt }) => receipt && byKey.get(key)?.id !== receipt.id),
    storedButRefusedOrLost: stored.filter(({ key }) => !places.has(key)),
    storedTwiceOrAfterALaterOne: stored.filter((command, at) => !follows(command, stored[at - 1])),
  }).toEqual({ acknowledgedButMissing: [], storedButRefusedOrLost: [], storedTwiceOrAfterALaterOne: [] });
}

export async function judgeStore(deployment: Deployment) {
  for (const [flaw, query] of Object.entries(FLAWS))
    expect({ [flaw]: await rowsOf(deployment, query) }).toEqual({ [flaw]: [] });
}

/** Each view shows whole rounds, of a history that stood while it was being read. */
export function judgeViews(views: readonly View[], ledger: Ledger) {
  for (const view of views) {
    const { published, histories } = view;
    const possible = histories.map((history) => ledger.histories[history]![published]);
    const seats = possible.find((one) => isDeepStrictEqual(one, view.seats)) ?? possible[0];
    const whole = { roundsInFeed: published, feedEndsWithARound: true, seated: seats?.size, seats };
    expect(view).toEqual({ histories, published, ...whole });
  }
}

/** Each round was published once, as the engine has it. Returns the feed. */
export async function judgeRounds(deployment: Deployment, { operator, ledger }: Party, rounds: number) {
  const numbers = Array.from({ length: rounds }, (_, at) => at + 1);
  const roundsIn = (events: any[], wanted: string) =>
    events.filter(({ type }) => type === wanted).map(({ data }) => data.round);

  expect(roundsIn(await eventsOfCounselling(deployment, operator.id), 'RoundPublished')).toEqual(numbers);
  for (const round of numbers) {
    const allotments = await insist(() => operator.list('allotments', `round: ${round}`, ALLOTMENT));
    expect(seatsIn(allotments)).toEqual(ledger.expected[round]);
  }
  const feed = await insist(() => operator.events());
  expect(roundsIn(feed, 'avantan.round.published')).toEqual(numbers);
  expect(foldEvents(feed)).toEqual(ledger.expected.at(-1));
  return feed;
}

/** But for repeats, the topic comes to hold all that the feeds do, and nothing else. */
export async function judgeTopic(readTopic: () => Promise<any[]>, feeds: readonly any[]) {
  const textOf = ({ id, type, data }: any) => JSON.stringify([id, type, data]);
  const wanted = new Set(feeds.map(textOf));
  let difference = {};
  const what = () => `Kafka's allotment topic to match the feeds: ${JSON.stringify(difference)}`;
  await eventually(what, async () => {
    const found = new Set((await readTopic().catch(() => [])).map(textOf));
    const [missing, foreign] = [
      [...wanted].filter((one) => !found.has(one)),
      [...found].filter((one) => !wanted.has(one)),
    ];
    difference = { missing: missing.length, foreign: foreign.length, first: foreign[0] ?? missing[0] };
    return missing.length + foreign.length === 0;
  });
}
