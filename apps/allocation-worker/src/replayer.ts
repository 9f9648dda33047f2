import type { Attempt } from '@avantan/counselling';
import type { EventLog, Replayed } from '@avantan/event-log';
import { logger } from '@avantan/service';
import { Replay } from './replay';

interface Snapshot extends Pick<Attempt, 'counselling' | 'cutOff'> {
  readonly replay: Replay;
  readonly barrier: Replayed;
}

/**
 * Keeps its last replay in memory, so that the next round reads only what is new. Nothing rests on that snapshot: the
 * store's count and digest cover it too, and on any doubt the log is read from its start.
 */
export class Replayer {
  private last?: Snapshot;

  constructor(private readonly log: EventLog) {}

  async replayTo(attempt: Attempt): Promise<Snapshot> {
    const snapshot = (await this.resume(attempt)) ?? (await this.read(attempt));
    if (snapshot.replay.matches(snapshot.barrier)) this.last = snapshot;
    return snapshot;
  }

  private async resume(attempt: Attempt): Promise<Snapshot | undefined> {
    const { last } = this;
    this.last = undefined;
    if (last?.counselling !== attempt.counselling || last.cutOff > attempt.cutOff) return undefined;
    try {
      const snapshot = await this.read(attempt, last);
      return snapshot.replay.matches(snapshot.barrier) ? snapshot : undefined;
    } catch (error) {
      logger.warn({ err: error, ...attempt }, 'replaying from the start');
      return undefined;
    }
  }

  private async read({ counselling, cutOff }: Attempt, from?: Snapshot): Promise<Snapshot> {
    const replay = from?.replay ?? new Replay(counselling, cutOff);
    replay.extendTo(cutOff);
    const barrier = await this.log.replay(counselling, cutOff, (event) => replay.take(event), from?.barrier.bookmark);
    return { counselling, cutOff, replay, barrier };
  }
}
