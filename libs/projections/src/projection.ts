import { type AllotmentEvent, seatChangeIn } from '@avantan/counselling';
import { type Database, insertMany } from '@avantan/database';
import type { LogEntry } from '@avantan/event-log';
import { applicationEventIn, COUNSELLING_STREAM, counsellingEventIn, readResult } from '@avantan/event-store';
import type { Checkpoint } from './checkpoint';
import { toCloudEvent } from './cloud-event';

const SEAT_CHANGES = ['Withdrew', 'SeatCancelled', 'ClaimRejected', 'ClaimRestored', 'Reinstated'] as const;

export const PROJECTED_TYPES = ['RoundAllocated', 'RoundPublished', ...SEAT_CHANGES] as const;

/** What each event does to the tables. It moves `checkpoint` along as the feed grows. */
export class Projection {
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
    const last = events.at(-1);
    const publication = last?.type === 'avantan.round.published' ? last.data : undefined;
    const rows = events.map((event, at) => ({
      counselling,
      position: checkpoint.feed_position + at + 1,
      as_of: cause.asOf,
      event: toCloudEvent(event, { id: `${cause.id}-${at}`, time: cause.recordedAt, publication: publication?.round }),
    }));
    await insertMany(this.trx, 'allotment_events', rows);
    checkpoint.feed_position += rows.length;
    if (publication?.kind === 'FINAL') checkpoint.is_over = true;
  }
}
