import type { Counselling } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { Batches, logger, reportRewind } from '@avantan/service';
import { Overtaken } from './overtaken';
import { OwedTypes } from './owed-types';
import type { History } from './read-applications';
import { CounsellingCache } from './read-counsellings';
import { historyIn, readStreams, type Stream } from './read-histories';
import { Witness } from './rewinds';
import { type StatementSigner, Writer, type WriterTarget } from './writer';

const STREAMS_IN_A_READ = 200;
const TRIES_BESIDE = 2;

/** One for each process, so that all its work shares one cache of counsellings, and reads that coincide one query. */
export class EventStore {
  readonly owedTypes = new OwedTypes();
  private readonly cache = new CounsellingCache();
  private readonly witness = new Witness();
  private readonly counsellings = new Batches<null, Counselling>(
    async (id, calls) => Array<Counselling>(calls.length).fill(await this.cache.read(this.db, id)),
    { largest: Infinity },
  );
  private readonly streams = new Batches<string, Stream>((id, applicants) => readStreams(this.db, id, applicants), {
    largest: STREAMS_IN_A_READ,
  });

  constructor(
    readonly db: Database,
    private readonly signStatements?: StatementSigner,
  ) {}

  /** Its version is 0 if there is no such counselling. */
  counselling(id: string): Promise<Counselling> {
    return this.counsellings.add(id, null);
  }

  /** As it stood at this version of the counselling. */
  async history({ id, version }: Counselling, applicant: string): Promise<History> {
    return historyIn(await this.streams.add(id, applicant), applicant, version);
  }

  /** What `work` appends is durable when this returns. If it throws, nothing is. */
  async write<T>(target: WriterTarget, work: (writer: Writer) => Promise<T>): Promise<T> {
    const [result, { lastAppended }] = await Writer.open(
      this.db,
      this.cache,
      target,
      async (writer) => [await work(writer), writer] as const,
      this.signStatements,
    );
    if (lastAppended) this.witness.saw(lastAppended);
    return result;
  }

  /** As `write`, for long work that applicants should not wait for. If they keep overtaking it, it locks them out at once. */
  async writeBeside<T>(counselling: string, work: (writer: Writer) => Promise<T>): Promise<T> {
    for (let tries = 0; tries < TRIES_BESIDE; tries++) {
      try {
        return await this.write({ counselling, mode: 'beside' }, work);
      } catch (error) {
        if (!Overtaken.explains(error)) throw error;
        logger.info({ counselling }, 'gave way to an applicant or a deadline, and starts again');
      }
    }
    return this.write({ counselling, mode: 'exclusive' }, work);
  }

  /** Logs a rewind, if the store lacks what this process lately wrote. A process that writes must call it now and then. */
  async lookForRewind(): Promise<void> {
    const lost = await this.witness.check(this.db);
    if (lost.length > 0) reportRewind('the commands that this copy acknowledged', lost);
  }
}
