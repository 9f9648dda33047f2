import { type AllotmentEvent, seatChangeIn } from '@avantan/counselling';
import { type Database, insertMany, lock, transact } from '@avantan/database';
import { extendLog, type LogEntry, readLog } from '@avantan/event-log';
import { applicationEventIn, COUNSELLING_STREAM, counsellingEventIn, readResult } from '@avantan/event-store';
import { toCloudEvent } from './cloud-event';

const SEAT_CHANGES = ['Withdrew', 'SeatCancelled', 'ClaimRejected', 'ClaimRestored', 'Reinstated'] as const;
const TYPES = ['RoundAllocated', 'RoundPublished', ...SEAT_CHANGES] as const;

interface Checkpoint {
  position: number;
  /** Set once the final round is published. From then on, a seat lost or given back is announced at once. */
  is_over: boolean;
  feed_position: number;
}

/** Applies all that is committed and not yet projected, in one transaction, so that no reader sees half a round. */
export async function project(db: Database, counselling: string): Promise<void> {
  const upTo = await extendLog(db, counselling);
  if ((await readCheckpoint(db, counselling)).position >= upTo) return;

  await transact(db, async (trx) => {
    await lock(trx, 'projection', counselling);
    const checkpoint = await readCheckpoint(trx, counselling);
    if (checkpoint.position >= upTo) return;

    const projection = new Projection(trx, counselling, checkpoint);
    for await (const page of readLog(trx, { counselling, after: checkpoint.position, upTo, types: TYPES })) {
      for (const entry of page) await projection.apply(entry);
    }
    const reached = { ...checkpoint, position: upTo };
    await trx
      .insertInto('checkpoints')
      .values({ counselling, ...reached })
      .onConflict((conflict) => conflict.column('counselling').doUpdateSet(reached))
      .execute();
  });
}

async function readCheckpoint(db: Database, counselling: string): Promise<Checkpoint> {
  const checkpoint = await db
    .selectFrom('checkpoints')
    .select(['position', 'is_over', 'feed_position'])
    .where('counselling', '=', counselling)
    .executeTakeFirst();
  return checkpoint ?? { position: 0, is_over: false, feed_position: 0 };
}

class Projection {
  constructor(
    private readonly trx: Database,
    private readonly counselling: string,
    private readonly checkpoint: Checkpoint,
  ) {}

  async apply(entry: LogEntry): Promise<void> {
    if (entry.stream !== COUNSELLING_STREAM) return this.changeSeat(entry);
    const event = counsellingEventIn(entry);
    if (event.type === 'RoundAllocated') await this.fillResult(event.cutOff);
    if (event.type === 'RoundPublished')
      await this.announce(entry, await readResult(this.trx, this.counselling, event.cutOff, 'announcements'));
  }

  /** These rows are found only through their cut-off, so they can be written ahead of publication. */
  private async fillResult(cutOff: number): Promise<void> {
    const key = { counselling: this.counselling, cut_off: cutOff };
    const { allotments, seatStatus } = await readResult(this.trx, this.counselling, cutOff, 'allocation');
    await insertMany(
      this.trx,
      'allotments',
      allotments.map((allotment, at) => ({ ...key, position: at + 1, ...allotment })),
    );
    await insertMany(
      this.trx,
      'seat_statuses',
      seatStatus.map((status, at) => ({ ...key, position: at + 1, programme: status.programme, status })),
    );
    await this.trx.insertInto('projected_results').values(key).execute();
  }

  private async changeSeat(entry: LogEntry): Promise<void> {
    const change = seatChangeIn(applicationEventIn(entry), this.counselling, entry.stream);
    if (!change) return;
    const { counselling, round, applicant } = change.data;
    if (change.type === 'avantan.seat.released') {
      await this.trx.insertInto('lost_seats').values({ counselling, round, applicant }).execute();
    } else {
      await this.trx
        .deleteFrom('lost_seats')
        .where((row) => row.and({ counselling, round, applicant }))
        .execute();
    }
    if (this.checkpoint.is_over) await this.announce(entry, [change]);
  }

  private async announce(cause: LogEntry, events: readonly AllotmentEvent[]): Promise<void> {
    const { counselling, checkpoint } = this;
    const rows = events.map((event, at) => ({
      counselling,
      position: checkpoint.feed_position + at + 1,
      as_of: cause.asOf,
      event: toCloudEvent(event, `${cause.id}-${at}`, cause.recordedAt),
    }));
    await insertMany(this.trx, 'allotment_events', rows);
    checkpoint.feed_position += rows.length;
    const last = events.at(-1);
    if (last?.type === 'avantan.round.published' && last.data.kind === 'FINAL') checkpoint.is_over = true;
  }
}
