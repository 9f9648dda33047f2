import {
  type Application,
  type Counselling,
  evolveApplication,
  isListLocked,
  type Round,
  unknownApplication,
} from '@avantan/counselling';
import { applicationEventIn, type History } from '@avantan/event-store';
import { categoryOf, type Choice, knownSourceOf, programmeOf } from '@avantan/market';
import type { ApplicationType, ChoiceType } from './application.types';

export interface ApplicationView extends ApplicationType {
  readonly counselling: Counselling;
  readonly application: History['application'];
  readonly events: History['events'];
}

export function applicationView({ application, events }: History, counselling: Counselling): ApplicationView {
  const { id: applicant, version, status, category, horizontal, response, choices } = application;
  return {
    ...{ counselling, application, events, applicant, version, status, horizontal, response },
    category: category && (counselling.seats.category(category) ?? category),
    choices: choices.map(choiceView),
    locked: isListLocked(application, counselling),
    seat: seatView(application),
  };
}

export function seatView({ id, seat }: Application): ApplicationType['seat'] {
  return seat && { ...seat, ...knownSourceOf(seat), applicant: id, extra: seat.extra ?? false };
}

export function choiceView(choice: Choice): ChoiceType {
  return { programme: programmeOf(choice), category: categoryOf(choice) };
}

export function atCutOff({ applicant, events }: ApplicationView, { cutOff }: Round): Application {
  const before = events.filter(({ asOf }) => asOf < cutOff!);
  return before.map(applicationEventIn).reduce(evolveApplication, unknownApplication(applicant));
}
