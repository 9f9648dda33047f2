import type { Counselling } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { CounsellingCache } from './read-counsellings';
import { Writer, type WriterTarget } from './writer';

/** One for each process, so that all its work shares one cache of counsellings. */
export class EventStore {
  private readonly cache = new CounsellingCache();

  constructor(readonly db: Database) {}

  /** Its version is 0 if there is no such counselling. */
  counselling(id: string): Promise<Counselling> {
    return this.cache.read(this.db, id);
  }

  /** What `work` appends is durable when this returns. If it throws, nothing is. */
  write<T>(target: WriterTarget, work: (writer: Writer) => Promise<T>): Promise<T> {
    return Writer.open(this.db, this.cache, target, work);
  }
}
