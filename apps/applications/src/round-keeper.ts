import { type Attempt, currentAttempt, nextDeadline, nextStep } from '@avantan/counselling';
import { databaseTime } from '@avantan/database';
import { counsellingIds, EventStore, noteWait, readVerdict, type RoundWait } from '@avantan/event-store';
import { JobQueues } from '@avantan/job-queue';
import { coalesce, eachInTurn, logger, repeat, type Stop } from '@avantan/service';
import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { AdvanceRounds } from './commands/advance-rounds';
import { Relay } from './relay';

const SWEEP_PAUSE = 3000;
/** Later deadlines get their job from a later sweep, so a schedule that keeps changing leaves few stale jobs. */
const HORIZON = 24 * 60 * 60 * 1000;

/** Moves rounds along. Jobs wake it on time; a sweep rebuilds them from the store, so a restart or a lost job only delays. */
@Injectable()
export class RoundKeeper {
  private readonly tend = coalesce((counselling) => this.doWhatIsDue(counselling));

  constructor(
    private readonly store: EventStore,
    private readonly queues: JobQueues,
    private readonly relay: Relay,
    private readonly commands: CommandBus,
  ) {}

  start(): Stop {
    const stopWaking = this.queues.onWake(this.tend);
    const stopSweeping = repeat('sweeping rounds', SWEEP_PAUSE, async () =>
      eachInTurn(await counsellingIds(this.store.db), this.tend),
    );
    return async () => {
      await stopSweeping();
      await stopWaking();
    };
  }

  /** For after a command, which has succeeded whatever happens here. */
  nudge(counselling: string): void {
    this.tend(counselling).catch((error: unknown) =>
      logger.warn({ err: error, counselling }, 'left to the next sweep'),
    );
  }

  private async doWhatIsDue(id: string): Promise<void> {
    const { db } = this.store;
    const counselling = await this.store.counselling(id);
    const now = await databaseTime(db);
    const attempt = currentAttempt(counselling);

    // Looking first, without the lock, keeps an idle sweep from ever holding up applicants.
    if (nextStep(counselling, now, attempt && (await readVerdict(db, attempt)))) {
      await this.waitFor('STORE', attempt, this.commands.execute(new AdvanceRounds(id)));
      return this.doWhatIsDue(id);
    }
    if (attempt) {
      await this.waitFor('LOG', attempt, this.relay.flush(id));
      const job = await this.waitFor('QUEUE', attempt, this.queues.requestAllocation(attempt));
      await noteWait(db, attempt, job === 'running' ? 'ALLOCATION' : 'WORKER');
    }
    const deadline = nextDeadline(counselling);
    if (deadline && Date.parse(deadline.at) - Date.parse(now) < HORIZON) await this.queues.wakeAt(id, deadline.at, now);
  }

  private waitFor<T>(part: RoundWait['part'], attempt: Attempt | undefined, step: Promise<T>): Promise<T> {
    return step.catch(async (error: Error) => {
      if (attempt) await noteWait(this.store.db, attempt, part, error);
      throw error;
    });
  }
}
