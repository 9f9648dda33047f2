import { setImmediate } from 'node:timers/promises';
import type { Database } from '@avantan/database';
import { COUNSELLING_STREAM, type StoredEvent, tallyBefore } from '@avantan/event-store';
import type { Bookmark, EventLog, Replayed } from './event-log';
import { extendLog, logExtent, logPosition } from './extend-log';
import { readLog } from './read-log';

/** The log as a table: one partition, in which the closing event itself is the barrier. */
export class PostgresLog implements EventLog {
  constructor(private readonly db: Database) {}

  async relay(counselling: string): Promise<void> {
    await extendLog(this.db, counselling);
  }

  async lag(counselling: string): Promise<number> {
    return (await logExtent(this.db, counselling)).waiting;
  }

  async replay(
    counselling: string,
    cutOff: number,
    onEvent: (event: StoredEvent) => void,
    from?: Bookmark,
  ): Promise<Replayed> {
    const upTo = await extendLog(this.db, counselling);
    const tally = tallyBefore(this.db, counselling, cutOff);
    // It is not awaited if there is no barrier.
    tally.catch(() => undefined);
    for await (const page of oneAhead(readLog(this.db, { counselling, after: from?.get(0) ?? 0, upTo }))) {
      for (const entry of page) {
        if (entry.stream !== COUNSELLING_STREAM || entry.version !== cutOff) onEvent(entry);
        else {
          const bookmark = new Map([[0, entry.position - 1]]);
          return { ...(await tally), closing: entry, bookmark };
        }
      }
    }
    throw new Error(`The log of ${counselling} has no barrier for cut-off ${cutOff}.`);
  }

  async follow(
    counselling: string,
    cutOff: number,
    onEvent: (event: StoredEvent) => void,
    from?: Bookmark,
  ): Promise<Bookmark> {
    const range = { counselling, after: from?.get(0) ?? 0, upTo: await logPosition(this.db, counselling) };
    for await (const page of oneAhead(readLog(this.db, range))) {
      for (const entry of page) {
        if (entry.asOf >= cutOff) return new Map([[0, entry.position - 1]]);
        onEvent(entry);
      }
    }
    return new Map([[0, range.upTo]]);
  }
}

/** Asks for each page before it hands on the one before, so that the database and the reader work at once. */
async function* oneAhead<T>(pages: AsyncIterator<T, void>): AsyncGenerator<T> {
  for (let next = pages.next(); ;) {
    const page = await next;
    if (page.done) return;
    next = pages.next();
    // A reader who stops early never awaits it.
    next.catch(() => undefined);
    await setImmediate();
    yield page.value;
  }
}
