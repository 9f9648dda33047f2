import { currentAttempt, currentRound, type Round } from '@avantan/counselling';
import { databaseTime, readDurability } from '@avantan/database';
import type { EventLog } from '@avantan/event-log';
import { counsellingIds, type EventStore, readWait } from '@avantan/event-store';
import { Failure } from '@avantan/http';
import { counsellingGauge, gauge, type Reading } from '@avantan/service';
import { Histogram } from 'prom-client';

const commandSeconds = new Histogram({
  name: 'avantan_command_seconds',
  help: 'Commands, by how they ended: accepted, or an error code.',
  labelNames: ['command', 'outcome'],
  buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30, 300],
});

export async function measured<T>(command: string, work: () => Promise<T>): Promise<T> {
  const end = commandSeconds.startTimer({ command });
  try {
    const reply = await work();
    end({ outcome: 'accepted' });
    return reply;
  } catch (error) {
    end({ outcome: error instanceof Failure ? error.code : 'UNAVAILABLE' });
    throw error;
  }
}

/** These come from the store, so every copy of the service gives the same, also after a restart. */
export function watchStore(store: EventStore, log: EventLog): void {
  const ids = (): Promise<string[]> => counsellingIds(store.db);
  counsellingGauge('avantan_outbox_lag_events', 'Committed events that the log does not have yet.', ids, (id) =>
    log.lag(id),
  );

  const perRound = (read: (round: Round) => Reading[]) => async (): Promise<Reading[]> => {
    const counsellings = await Promise.all((await ids()).map((id) => store.counselling(id)));
    return counsellings.flatMap(({ id, rounds }) =>
      rounds.flatMap((round) =>
        read(round).map(([labels, value]): Reading => [{ counselling: id, round: round.number, ...labels }, value]),
      ),
    );
  };
  gauge(
    'avantan_round_state',
    '1 for the state that a round is in.',
    ['counselling', 'round', 'state'],
    perRound(({ state }) => [[{ state }, 1]]),
  );
  gauge(
    'avantan_round_seconds',
    "The time from a round's cut-off until it was allocated, and until it was published.",
    ['counselling', 'round', 'until'],
    perRound(({ closesAt, allocatedAt, publishedAt }) =>
      Object.entries({ allocated: allocatedAt, published: publishedAt }).flatMap(([until, at]): Reading[] =>
        at ? [[{ until }, (Date.parse(at) - Date.parse(closesAt)) / 1000]] : [],
      ),
    ),
  );
  gauge(
    'avantan_round_waiting_seconds',
    'How long a closed round has waited for its result, by what it waits for now.',
    ['counselling', 'round', 'for'],
    async () => (await Promise.all((await ids()).map((id) => waitOf(store, id)))).flat(),
  );
  gauge(
    'avantan_commits_protected',
    '1 if a commit is safe from this before it is acknowledged.',
    ['from'],
    async () => {
      const { isOnDisk, isReplicated } = await readDurability(store.db);
      return [
        [{ from: 'power_loss' }, Number(isOnDisk)],
        [{ from: 'failover' }, Number(isReplicated)],
      ];
    },
  );
}

async function waitOf(store: EventStore, id: string): Promise<Reading[]> {
  const counselling = await store.counselling(id);
  const [round, attempt] = [currentRound(counselling), currentAttempt(counselling)];
  if (!round || !attempt) return [];
  const { part, since } = await readWait(store.db, attempt, round.closesAt);
  const seconds = (Date.parse(await databaseTime(store.db)) - Date.parse(since)) / 1000;
  return [[{ counselling: id, round: round.number, for: part }, seconds]];
}
