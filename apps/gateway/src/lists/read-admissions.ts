import type { Application, Counselling } from '@avantan/counselling';
import { batches } from '@avantan/database';
import { type EventStore, type History, readHistories } from '@avantan/event-store';
import { isWithin, rankOn } from '@avantan/market';
import { type Person, readPeople } from '@avantan/people';
import { seatView } from '../applications/application-view';
import { stepsOf } from '../steps/steps.resolver';
import type { AdmissionType } from './admission.types';
import type { Entry } from './register';

/** In their order, and without anyone who has left that programme since the register was read. */
export async function readAdmissions(
  { db, owedTypes }: EventStore,
  counselling: Counselling,
  entries: readonly Entry[],
): Promise<AdmissionType[]> {
  const admissions: AdmissionType[] = [];
  for (const some of batches(entries)) {
    const ids = some.map(({ applicant }) => applicant);
    const histories = await readHistories(db, counselling, ids, { withLists: false });
    const people = await readPeople(db, counselling.id, ids);
    for (const [at, { application, events }] of histories.entries()) {
      if (application.seat?.programme !== some[at]!.programme) continue;
      const completed = await owedTypes.completed(db, counselling, application, events);
      admissions.push(admissionOf({ application: completed, events }, people[at]!, counselling));
    }
  }
  return admissions;
}

function admissionOf(history: History, { name, email, mobile }: Person, counselling: Counselling): AdmissionType {
  const [{ application }, { seats }] = [history, counselling];
  const { id: applicant, category, horizontal, response } = application;
  const seat = seatView(application)!;
  const { institute = seat.programme, title = null } = seats.programme(seat.programme) ?? {};
  const meritList = seats.index.at(seat)?.meritList ?? '';
  return {
    ...{ applicant, name, email, mobile, institute, title, seat, meritList, horizontal, response },
    steps: stepsOf(history, counselling),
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
