import type { Attempt, RoundResult } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import type { Barrier } from '@avantan/event-log';
import { closingIdOf, findGaps, gapAdvice, readResult, readVerdict, storeResultOf } from '@avantan/event-store';
import type { Allocation } from '@avantan/market';
import { logger } from '@avantan/service';
import type { Replay } from './replay';
import type { Replayer } from './replayer';
import { runRound } from './run-round';

const NO_ROUND: Allocation = { allotments: [], seatStatus: [] };

/**
 * Replays the log to a cut-off, allocates, verifies, and stores what came of it. An outage throws, and the job runs again.
 * A fault in the events or in the rules would only repeat, so it is stored as the round's failure.
 */
export async function allocateAttempt(db: Database, replayer: Replayer, attempt: Attempt): Promise<void> {
  const closingId = await closingIdOf(db, attempt);
  if (!closingId || (await readVerdict(db, attempt))) return;
  const started = performance.now();
  const { replay, barrier } = await replayer.replayTo(attempt);
  const replayed = performance.now();
  const before = replay.previousCutOff;
  const previous = before === undefined ? NO_ROUND : await readResult(db, attempt.counselling, before, 'allocation');
  const [gap] = replay.matches(barrier) ? [] : await findGaps(db, attempt.counselling);
  const result = gap
    ? { failure: `${gapAdvice(gap)} Then retry the round.` }
    : await resultOf(replay, barrier, previous);
  await storeResultOf(db, closingId, attempt, result);
  logger.info(
    {
      ...attempt,
      events: barrier.count,
      replayMilliseconds: Math.round(replayed - started),
      milliseconds: Math.round(performance.now() - started),
    },
    'allocation ended',
  );
}

async function resultOf(
  replay: Replay,
  barrier: Barrier,
  previous: Allocation,
): Promise<RoundResult | { failure: string }> {
  try {
    const { counselling, applications } = replay.finish(barrier);
    return await runRound(counselling, applications, previous);
  } catch (error) {
    return { failure: (error as Error).message };
  }
}
