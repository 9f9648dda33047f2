import type { Database } from '@avantan/database';
import type { EventLog } from '@avantan/event-log';
import { counsellingIds } from '@avantan/event-store';
import { coalesce, eachInTurn, repeat, type Stop } from '@avantan/service';

const PAUSE = 500;

/** Carries committed events to the log, in the background: no command waits for it, or fails with it. */
export class Relay {
  readonly flush: (counselling: string) => Promise<void>;

  constructor(
    private readonly db: Database,
    log: EventLog,
  ) {
    this.flush = coalesce((counselling) => log.relay(counselling));
  }

  start(): Stop {
    return repeat('relaying events', PAUSE, async () => eachInTurn(await counsellingIds(this.db), this.flush));
  }
}
