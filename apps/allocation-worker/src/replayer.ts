import type { Attempt } from '@avantan/counselling';
import type { Barrier, Bookmark, EventLog } from '@avantan/event-log';
import { logger } from '@avantan/service';
import { Replay } from './replay';

/** It has only what precedes `cutOff`. */
interface Snapshot {
  readonly cutOff: number;
  readonly replay: Replay;
  readonly bookmark?: Bookmark;
}

interface AtBarrier extends Snapshot {
  readonly barrier: Barrier;
}

/**
 * Keeps a replay in memory, so that a cut-off reads only what is new: that of the counselling which it follows, and its last
 * of any other. Nothing rests on a snapshot. The store's count and digest cover it too, and on any doubt the log is read
 * from its start.
 */
export class Replayer {
  private readonly snapshots = new Map<string, Snapshot>();
  private followed?: string;

  constructor(private readonly log: EventLog) {}

  /** Reads ahead of a cut-off, as far as a version of the counselling at which none was waiting for its result. */
  async follow(counselling: string, version: number): Promise<void> {
    this.followed = counselling;
    const cutOff = version + 1;
    const { replay = new Replay(counselling, cutOff), bookmark: from } = this.take(counselling, cutOff) ?? {};
    replay.extendTo(cutOff);
    // If the reading fails, the next starts from the same bookmark, and the replay drops the repeats.
    this.snapshots.set(counselling, { cutOff, replay, bookmark: from });
    const bookmark = await this.log.follow(counselling, cutOff, (event) => replay.take(event), from);
    this.snapshots.set(counselling, { cutOff, replay, bookmark });
  }

  async replayTo(attempt: Attempt): Promise<AtBarrier> {
    const replayed = (await this.resume(attempt)) ?? (await this.read(attempt));
    if (replayed.replay.matches(replayed.barrier)) this.snapshots.set(attempt.counselling, replayed);
    return replayed;
  }

  /** It also lets go of those that are no longer wanted, so that their memory is free for the work at hand. */
  private take(counselling: string, cutOff: number): Snapshot | undefined {
    const snapshot = this.snapshots.get(counselling);
    for (const id of this.snapshots.keys()) if (id === counselling || id !== this.followed) this.snapshots.delete(id);
    return snapshot && snapshot.cutOff <= cutOff ? snapshot : undefined;
  }

  private async resume(attempt: Attempt): Promise<AtBarrier | undefined> {
    const snapshot = this.take(attempt.counselling, attempt.cutOff);
    try {
      const replayed = snapshot && (await this.read(attempt, snapshot));
      return replayed?.replay.matches(replayed.barrier) ? replayed : undefined;
    } catch (error) {
      logger.warn({ err: error, ...attempt }, 'replaying from the start');
      return undefined;
    }
  }

  private async read({ counselling, cutOff }: Attempt, from?: Snapshot): Promise<AtBarrier> {
    const replay = from?.replay ?? new Replay(counselling, cutOff);
    replay.extendTo(cutOff);
    const barrier = await this.log.replay(counselling, cutOff, (event) => replay.take(event), from?.bookmark);
    return { cutOff, replay, barrier, bookmark: barrier.bookmark };
  }
}
