import {
  type Annulment,
  type ApplicationChange,
  asAt,
  type Counselling,
  type CounsellingEvent,
  evolveCounselling,
  type Instant,
  nextDeadline,
  type Stated,
} from '@avantan/counselling';
import {
  type Database,
  databaseTime,
  isLockTimeout,
  lock,
  lockAll,
  type LockMode,
  transact,
  waitNoLaterThan,
} from '@avantan/database';
import { Unavailable } from '@avantan/service';
import { append, type NewEvent, type Occasion } from './append';
import { appendInBulk, type BulkOptions } from './append-in-bulk';
import { Overtaken } from './overtaken';
import type { CounsellingCache } from './read-counsellings';
import { readResult, storeResult } from './results';
import type { EventMark } from './rewinds';
import { COUNSELLING_STREAM, type Metadata } from './stored-event';

/** For what happens by the schedule, on nobody's command. */
export const BY_SCHEDULE: Metadata = { actor: { role: 'system', subject: 'schedule' } };

export interface WriterTarget {
  readonly counselling: string;
  /** `beside` keeps out whoever would have the lock alone, but lets applicants act until `lockOut`. */
  readonly mode: LockMode | 'beside';
  /** Also keeps out other commands on her application, or on theirs. */
  readonly applicant?: string | readonly string[];
  /** Unless it has its locks by then, nothing is done. */
  readonly notAfter?: Instant;
}

/** Signs what a counselling's chain lacks, once a round has been published or annulled. */
export type StatementSigner = (counselling: Counselling, round: number, now: Instant) => Stated;

const TOO_LATE = 'The counselling was busy for too long, perhaps with an import or a publication.';

/**
 * A transaction that holds a counselling's lock. Commands on applications share the lock; whatever changes the
 * counselling itself, closing above all, has it alone. So every command is wholly before a cut-off or wholly after it.
 */
export class Writer {
  lastAppended?: EventMark;

  private constructor(
    readonly trx: Database,
    /** Read after the lock was taken. */
    public now: Instant,
    private mode: WriterTarget['mode'],
    private state: Counselling,
    private readonly signStatements?: StatementSigner,
  ) {}

  static open<T>(
    db: Database,
    cache: CounsellingCache,
    target: WriterTarget,
    work: (writer: Writer) => Promise<T>,
    signStatements?: StatementSigner,
  ): Promise<T> {
    const { counselling, applicant, mode, notAfter } = target;
    return transact(db, async (trx) => {
      if (notAfter) await waitNoLaterThan(trx, notAfter);
      // Applicants queue behind anyone who waits to have the lock alone, so the wait for a long import is elsewhere.
      if (mode !== 'shared') await lock(trx, 'change', counselling);
      if (mode !== 'beside') await lock(trx, 'counselling', counselling, mode);
      const applications = [applicant ?? []].flat().map((id) => `${counselling}/${id}`);
      if (applications.length > 0) await lockAll(trx, 'application', applications);
      const recorded = await cache.read(trx, counselling);
      const now = await databaseTime(trx);
      if (notAfter && now > notAfter) throw new Unavailable(TOO_LATE);
      return work(new Writer(trx, now, mode, recorded, signStatements));
    }).catch((error: unknown) => {
      throw isLockTimeout(error) ? new Unavailable(TOO_LATE) : error;
    });
  }

  /** As its events leave it. */
  get recorded(): Counselling {
    return this.state;
  }

  /** As commands must see it: a deadline that has passed counts, even if its timer is late. */
  get counselling(): Counselling {
    return asAt(this.state, this.now);
  }

  get isAlone(): boolean {
    return this.mode === 'exclusive';
  }

  /** Takes the lock alone, for a writer that began beside the applicants. What it decided must be of the same window. */
  async lockOut(): Promise<void> {
    if (this.isAlone) return;
    const due = nextDeadline(this.counselling);
    await lock(this.trx, 'counselling', this.state.id);
    this.mode = 'exclusive';
    this.now = await databaseTime(this.trx);
    if (due && due.at <= this.now) throw new Overtaken();
  }

  /** Appends an event that was decided on `counselling`, after the deadlines that this took for granted. */
  async appendDecided(event: CounsellingEvent, metadata: Metadata): Promise<void> {
    await this.appendDeadlines();
    await this.append(event, metadata);
    await this.appendDeadlines();
  }

  /** Appends an event that follows from `recorded`. A publication brings its changes to applications with it. */
  async append(decided: CounsellingEvent, metadata: Metadata): Promise<void> {
    if (this.mode === 'shared') throw new Error('A writer that shares the lock cannot change a counselling.');
    const event = this.withStatements(decided);
    this.state = evolveCounselling(this.state, event);
    await this.appendEach([{ stream: COUNSELLING_STREAM, version: this.state.version, event, metadata }]);
    if (event.type !== 'RoundPublished') return;
    const changes = await readResult(this.trx, this.state.id, event.cutOff, 'changes');
    await this.appendChanges(changes, { ...metadata, isInBulk: true });
  }

  /** Its announcements are too many for an event, so they are filed like a result, under the event's version. */
  async appendAnnulment({ event, changes, announcements }: Annulment, metadata: Metadata): Promise<void> {
    await this.appendDeadlines();
    await this.append(event, metadata);
    await storeResult(
      this.trx,
      { counselling: this.state.id, cutOff: this.state.version, attempt: 1 },
      { announcements },
    );
    await this.appendChanges(changes, { ...metadata, isInBulk: true });
  }

  async appendChanges(
    changes: readonly ApplicationChange[],
    metadata: Metadata,
    options: BulkOptions = {},
  ): Promise<void> {
    this.lastAppended = (await appendInBulk(this.trx, this.occasion, changes, metadata, options)) ?? this.lastAppended;
  }

  /** For events that have each their own metadata. */
  async appendEach(events: readonly NewEvent[]): Promise<void> {
    const counselling = this.state.id;
    const ids = await append(this.trx, this.occasion, events);
    const last = events.at(-1);
    if (last) this.lastAppended = { counselling, stream: last.stream, version: last.version, id: ids.at(-1)! };
  }

  private get occasion(): Occasion {
    return { counselling: this.state.id, asOf: this.state.version, at: this.now };
  }

  /** They are in the event, so no round can be published without its statement, or be given another later. */
  private withStatements(event: CounsellingEvent): CounsellingEvent {
    if (event.type !== 'RoundPublished' && event.type !== 'RoundAnnulled') return event;
    return { ...event, ...this.signStatements?.(evolveCounselling(this.state, event), event.round, this.now) };
  }

  /** Records each opening and cut-off that `counselling` takes for granted. */
  async appendDeadlines(): Promise<void> {
    for (let due = nextDeadline(this.state); due && due.at <= this.now; due = nextDeadline(this.state)) {
      await this.append(due.event, BY_SCHEDULE);
    }
  }
}
