import { type AllotmentEvent, SEAT_MOVES, seatChangesIn, seatMoveIn } from '@avantan/counselling';
import { copyInto, type Database } from '@avantan/database';
import type { LogEntry } from '@avantan/event-log';
import { applicationEventIn, COUNSELLING_STREAM, counsellingEventIn, readResult } from '@avantan/event-store';
import type { Seat } from '@avantan/market';
import type { Checkpoint } from './checkpoint';
import { type CloudEvent, toCloudEvent } from './cloud-event';
import { forgetGrantsSince, noteGranted, noteGrantEnded } from './granted-seats';
import { forgetLost, type LostSeat, noteLost } from './lost-seats';

export const PROJECTED_TYPES = ['RoundAllocated', 'RoundPublished', 'RoundAnnulled', ...SEAT_MOVES] as const;

/** What each event does to the tables. It moves `checkpoint` along as the feed grows. */
export class Projection {
  // Releasing the unconfirmed takes thousands of seats at once, so these rows are written together.
  private readonly lost: LostSeat[] = [];
  private readonly feed: { position: number; asOf: number; event: CloudEvent }[] = [];

  constructor(
    private readonly trx: Database,
    private readonly counselling: string,
    private readonly checkpoint: Checkpoint,
  ) {}

  async applyAll(entries: readonly LogEntry[]): Promise<void> {
    for (const entry of entries) await this.apply(entry);
    await noteLost(this.trx, this.lost.splice(0));
    if (this.feed.length === 0) return;
    await copyInto(this.trx, 'allotment_events', this.feed.splice(0), {
      counselling: () => this.counselling,
      position: ({ position }) => position,
      as_of: ({ asOf }) => asOf,
      event: ({ event }) => JSON.stringify(event),
    });
  }

  private async apply(entry: LogEntry): Promise<void> {
    if (entry.stream !== COUNSELLING_STREAM) return this.changeSeat(entry);
    const event = counsellingEventIn(entry);
    if (event.type === 'RoundAllocated') await this.fillResult(event.cutOff);
    if (event.type === 'RoundPublished') await this.announceFiled(entry, event.cutOff);
    if (event.type !== 'RoundAnnulled') return;

    const { trx, counselling } = this;
    await this.forgetLost({ counselling, round: event.round });
    await forgetGrantsSince(trx, counselling, event.round);
    await this.announceFiled(entry, entry.version);
    this.checkpoint.is_over = event.kind === 'SPOT';
  }

  /** These rows are found only through their cut-off, so they can be written ahead of publication. */
  private async fillResult(cutOff: number): Promise<void> {
    const { trx, counselling } = this;
    const { allotments, seatStatus } = await readResult(trx, counselling, cutOff, 'allocation');
    const shared = {
      counselling: () => counselling,
      cut_off: () => cutOff,
      position: (_: unknown, at: number) => at + 1,
      programme: ({ programme }: Seat) => programme,
    };
    await copyInto(trx, 'allotments', allotments, {
      ...shared,
      applicant: ({ applicant }) => applicant,
      pool: ({ pool }) => pool,
      category: ({ category }) => category,
      dereserved: ({ dereserved }) => dereserved,
      preference: ({ preference }) => preference,
      from_pool: ({ fromPool }) => fromPool,
      from_category: ({ fromCategory }) => fromCategory,
    });
    await copyInto(trx, 'seat_statuses', seatStatus, { ...shared, status: (status) => JSON.stringify(status) });
    await trx.insertInto('projected_results').values({ counselling, cut_off: cutOff }).execute();
  }

  private async changeSeat(entry: LogEntry): Promise<void> {
    const { trx, counselling } = this;
    const applicant = entry.stream;
    const event = applicationEventIn(entry);
    const { left, taken } = seatMoveIn(event) ?? {};

    // An annulment can move someone from whom the rows already stand moved, so each of these can be repeated.
    const grant = [left, taken].find((seat) => seat?.extra);
    if (grant) await noteGrantEnded(trx, counselling, applicant, grant.round);
    if (left && !left.extra) this.lost.push({ counselling, round: left.round, applicant });
    if (taken?.extra) await noteGranted(trx, counselling, applicant, taken, entry.position);
    else if (taken) await this.forgetLost({ counselling, round: taken.round, applicant });

    const changes = this.checkpoint.is_over ? seatChangesIn(event, counselling, applicant) : [];
    if (changes.length > 0) this.announce(entry, changes);
  }

  private async forgetLost(which: Parameters<typeof forgetLost>[1]): Promise<void> {
    await noteLost(this.trx, this.lost.splice(0));
    await forgetLost(this.trx, which);
  }

  private async announceFiled(cause: LogEntry, filedUnder: number): Promise<void> {
    this.announce(cause, await readResult(this.trx, this.counselling, filedUnder, 'announcements'));
  }

  private announce(cause: LogEntry, events: readonly AllotmentEvent[]): void {
    const { checkpoint } = this;
    const last = events.at(-1)!;
    const publication = 'seatEvents' in last.data ? last.data.round : undefined;
    events.forEach((event, at) => {
      const position = checkpoint.feed_position + at + 1;
      const origin = {
        id: `${cause.id}-${at}`,
        time: cause.recordedAt,
        sequence: String(position).padStart(10, '0'),
        publication,
      };
      this.feed.push({ position, asOf: cause.asOf, event: toCloudEvent(event, origin) });
    });
    checkpoint.feed_position += events.length;
    if (last.type === 'avantan.round.published' && last.data.kind === 'FINAL') checkpoint.is_over = true;
  }
}
