import { type Application, type Counselling, lastBindingRound } from '@avantan/counselling';
import { batches } from '@avantan/database';
import { EventStore, type History, readHistories } from '@avantan/event-store';
import { compareIds, isWithin, LARGEST_NUMBER, rankOn } from '@avantan/market';
import { type Person, readPeople } from '@avantan/people';
import { Projections } from '@avantan/projections';
import { Injectable } from '@nestjs/common';
import { seatView } from '../applications/application-view';
import type { AdmissionType } from './admission.types';

/** Someone who holds a seat now. Her history has no lists. */
export interface Admission extends Omit<AdmissionType, 'steps'> {
  readonly history: History;
}

/** Where one stands in the list. */
export type Place = readonly [institute: string, programme: number, rank: number, applicant: string];

@Injectable()
export class Admissions {
  constructor(
    private readonly store: EventStore,
    private readonly projections: Projections,
  ) {}

  /** By institute, programme and rank. The projection says where to look, and each one's own events what is so. */
  async at(counselling: Counselling, programmes: readonly string[] | undefined): Promise<Admission[]> {
    const { db, owedTypes } = this.store;
    const everyone = { after: 0, limit: LARGEST_NUMBER };
    const holders = await this.projections.holders(
      counselling.id,
      lastBindingRound(counselling),
      { programmes },
      everyone,
    );
    const admissions: Admission[] = [];
    for (const ids of batches(new Set(holders.map(({ applicant }) => applicant)))) {
      const histories = await readHistories(db, counselling, ids, { withLists: false });
      const people = await readPeople(db, counselling.id, ids);
      for (const [at, { application, events }] of histories.entries()) {
        if (!application.seat || programmes?.includes(application.seat.programme) === false) continue;
        const completed = await owedTypes.completed(db, counselling, application, events);
        admissions.push(admissionOf({ application: completed, events }, people[at]!, counselling));
      }
    }
    return admissions
      .map((admission) => ({ admission, place: placeOf(admission, counselling) }))
      .sort((one, other) => comparePlaces(one.place, other.place))
      .map(({ admission }) => admission);
  }
}

export function placeOf({ institute, seat, rank, applicant }: Admission, { seats }: Counselling): Place {
  return [institute, seats.programme(seat.programme)?.index ?? LARGEST_NUMBER, rank ?? LARGEST_NUMBER, applicant];
}

export function comparePlaces(one: Place, other: Place): number {
  return compareIds(one[0], other[0]) || one[1] - other[1] || one[2] - other[2] || compareIds(one[3], other[3]);
}

function admissionOf(history: History, { name, email, mobile }: Person, { seats }: Counselling): Admission {
  const { application } = history;
  const { id: applicant, category, horizontal, response } = application;
  const seat = seatView(application)!;
  const { institute = seat.programme, title = null } = seats.programme(seat.programme) ?? {};
  const meritList = seats.index.at(seat)?.meritList ?? '';
  return {
    ...{ history, applicant, name, email, mobile, institute, title, seat, meritList, horizontal, response },
    rank: rankOn(application, meritList) ?? null,
    category: category && (seats.category(category) ?? category),
    reserves: reservesOf(application).map((key) => seats.index.namedTypes.get(key) ?? key),
  };
}

/** A type inside one that was enough adds nothing. */
function reservesOf({ seat }: Application): string[] {
  const keys = seat!.owedTo ?? [];
  return keys.filter((key) => !keys.some((outer) => outer !== key && isWithin(key, outer)));
}
