import {
  type Application,
  type Counselling,
  evolveCounselling,
  lastPublishedRound,
  Roll,
  unknownCounselling,
} from '@avantan/counselling';
import type { Barrier } from '@avantan/event-log';
import { BulkReader, checksumOf, COUNSELLING_STREAM, counsellingEventIn, type StoredEvent } from '@avantan/event-store';

/** Rebuilds a counselling and its applications from the log, and proves that it saw just what the store holds. */
export class Replay {
  private counselling: Counselling;
  private readonly roll = new Roll();
  private readonly reader = new BulkReader();
  private count = 0;
  private digest = 0n;
  private fault?: Error;

  constructor(
    id: string,
    private cutOff: number,
  ) {
    this.counselling = unknownCounselling(id);
  }

  /** That of the last published round, if there is one. */
  get previousCutOff(): number | undefined {
    return lastPublishedRound(this.counselling)?.cutOff ?? undefined;
  }

  /** Makes ready to take the events up to a later cut-off. */
  extendTo(cutOff: number): void {
    this.cutOff = cutOff;
  }

  /** Passes over repeats, and over what follows the cut-off or a gap. A gap that stays open shows in the count. */
  take(stored: StoredEvent): void {
    const isOwn = stored.stream === COUNSELLING_STREAM;
    const { version } = isOwn ? this.counselling : this.roll.get(stored.stream);
    if (stored.version !== version + 1 || stored.asOf >= this.cutOff) return;

    this.count++;
    this.digest ^= checksumOf(stored);
    try {
      if (isOwn) this.counselling = evolveCounselling(this.counselling, counsellingEventIn(stored));
      else this.roll.apply(stored.stream, this.reader.read(stored));
    } catch (error) {
      this.fault ??= error as Error;
    }
  }

  matches({ count, digest }: Barrier): boolean {
    return count === this.count && digest === String(this.digest);
  }

  finish(barrier: Barrier): { counselling: Counselling; applications: Application[] } {
    const { count, digest, closing } = barrier;
    if (!this.matches(barrier)) {
      throw new Error(
        `The log differs from the store before the cut-off: it gave ${this.count} events with digest ${this.digest}, ` +
          `and the store has ${count} with digest ${digest}. Nothing was allocated. If the log is on Kafka, run "avantan refill", then retry the round.`,
      );
    }
    if (this.fault) throw this.fault;
    return {
      counselling: evolveCounselling(this.counselling, counsellingEventIn(closing)),
      applications: this.roll.all(),
    };
  }
}
