import { type Attempt, roundMarket, type RoundResult, roundResult } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { allocate } from '@avantan/engine';
import type { Barrier, EventLog } from '@avantan/event-log';
import { readVerdict, storeResult } from '@avantan/event-store';
import { logger } from '@avantan/service';
import { Replay } from './replay';

/**
 * Replays the log to a cut-off, allocates, and stores what came of it. An outage throws, and the job runs again.
 * A fault in the events or in the rules would only repeat, so it is stored as the round's failure.
 */
export async function allocateAttempt(db: Database, log: EventLog, attempt: Attempt): Promise<void> {
  if (await readVerdict(db, attempt)) return;
  const started = performance.now();
  const replay = new Replay(attempt.counselling, attempt.cutOff);
  const barrier = await log.replay(attempt.counselling, attempt.cutOff, (event) => replay.take(event));
  await storeResult(db, attempt, resultOf(replay, barrier));
  logger.info(
    { ...attempt, events: barrier.count, milliseconds: Math.round(performance.now() - started) },
    'allocation ended',
  );
}

function resultOf(replay: Replay, barrier: Barrier): RoundResult | { failure: string } {
  try {
    const { counselling, applications } = replay.finish(barrier);
    return roundResult(counselling, applications, allocate(roundMarket(counselling, applications)));
  } catch (error) {
    return { failure: (error as Error).message };
  }
}
