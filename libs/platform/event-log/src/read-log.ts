import type { Database } from '@avantan/database';
import { STORED_EVENT, type StoredEvent } from '@avantan/event-store';

const POSITIONS_IN_A_PAGE = 5000;

export interface LogEntry extends StoredEvent {
  readonly position: number;
}

export interface LogRange {
  readonly counselling: string;
  readonly after: number;
  readonly upTo: number;
  /** Left out: all. */
  readonly types?: readonly StoredEvent['type'][];
}

/** Pages of the log, in order. Positions have no gaps. */
export async function* readLog(
  db: Database,
  { counselling, after, upTo, types }: LogRange,
): AsyncGenerator<LogEntry[]> {
  for (let from = after; from < upTo; from += POSITIONS_IN_A_PAGE) {
    yield await db
      .selectFrom('log')
      // A limit keeps the planner to one look-up for each entry. Just after an import, its statistics would have it scan.
      .innerJoinLateral(
        (join) =>
          join
            .selectFrom('events')
            .selectAll()
            .whereRef('events.counselling', '=', 'log.counselling')
            .whereRef('events.stream', '=', 'log.stream')
            .whereRef('events.version', '=', 'log.version')
            .limit(1)
            .as('events'),
        (join) => join.onTrue(),
      )
      .select([...STORED_EVENT, 'log.position'])
      .where('log.counselling', '=', counselling)
      .where('log.position', '>', from)
      .where('log.position', '<=', Math.min(upTo, from + POSITIONS_IN_A_PAGE))
      .$if(types !== undefined, (query) => query.where('events.type', 'in', types!))
      .orderBy('log.position')
      .execute();
  }
}
