import {
  type Application,
  type Counselling,
  lastBindingRound,
  matrixSeat,
  stateOf,
  type StepState,
  stepsDue,
} from '@avantan/counselling';
import { batches } from '@avantan/database';
import { changedStreams, type LogMark } from '@avantan/event-log';
import { EventStore, readHistories } from '@avantan/event-store';
import { compareIds, LARGEST_NUMBER, rankOn } from '@avantan/market';
import { Projections } from '@avantan/projections';
import { Injectable } from '@nestjs/common';

/** Where a holder stands in the list. */
export type Place = readonly [institute: string, programme: number, rank: number, applicant: string];

/** Just enough of a holder to order, filter and count by. */
export interface Entry {
  readonly applicant: string;
  readonly programme: string;
  readonly place: Place;
  /** In the order of the steps that are due. Empty for a granted seat. */
  readonly states: readonly StepState[];
}

/** Who holds a seat now. Reading a nation's holders takes seconds, so it reads again only those whose streams have grown. */
@Injectable()
export class Register {
  /** The store gives the same object until the counselling's own history changes. */
  private readonly kept = new WeakMap<Counselling, { end: LogMark | undefined; entries: ReadonlyMap<string, Entry> }>();

  constructor(
    private readonly store: EventStore,
    private readonly projections: Projections,
  ) {}

  /** By institute, programme and rank. The projection says where to look, and each one's own events what is so. */
  async at(counselling: Counselling, programmes: readonly string[] | undefined): Promise<Entry[]> {
    const [{ db }, { id }, kept] = [this.store, counselling, this.kept.get(counselling)];
    const everyone = { after: 0, limit: LARGEST_NUMBER };
    const holders = await this.projections.holders(id, lastBindingRound(counselling), { programmes }, everyone);
    const ids = [...new Set(holders.map(({ applicant }) => applicant))];

    const { end, streams } = await changedStreams(db, id, kept?.end);
    const entries = new Map(streams && kept?.entries);
    for (const stream of streams ?? []) entries.delete(stream);
    const entryOf = entriesUnder(counselling);
    for (const some of batches(ids.filter((one) => !entries.has(one)))) {
      for (const { application } of await readHistories(db, counselling, some, { withLists: false }))
        if (application.seat) entries.set(application.id, entryOf(application));
    }
    this.kept.set(counselling, { end, entries });

    const wanted = programmes && new Set(programmes);
    return ids
      .flatMap((one) => entries.get(one) ?? [])
      .filter(({ programme }) => wanted?.has(programme) ?? true)
      .sort((one, other) => comparePlaces(one.place, other.place));
  }
}

export function comparePlaces(one: Place, other: Place): number {
  return compareIds(one[0], other[0]) || one[1] - other[1] || one[2] - other[2] || compareIds(one[3], other[3]);
}

function entriesUnder(counselling: Counselling): (holder: Application) => Entry {
  const [{ seats }, steps] = [counselling, stepsDue(counselling)];
  return (holder) => {
    const [{ id }, seat] = [holder, holder.seat!];
    const { institute = seat.programme, index = LARGEST_NUMBER } = seats.programme(seat.programme) ?? {};
    const rank = rankOn(holder, seats.index.at(seat)?.meritList ?? '') ?? LARGEST_NUMBER;
    const states = matrixSeat(holder) ? steps.map((step) => stateOf(holder, step, seats)) : [];
    return { applicant: id, programme: seat.programme, place: [institute, index, rank, id], states };
  };
}
