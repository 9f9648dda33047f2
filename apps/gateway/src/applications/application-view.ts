import { type Counselling, isLocked } from '@avantan/counselling';
import type { History } from '@avantan/event-store';
import { categoryOf, type Choice, knownSourceOf, programmeOf } from '@avantan/market';
import type { ApplicationType, ChoiceType } from './application.types';

export interface ApplicationView extends ApplicationType {
  readonly counselling: Counselling;
  readonly application: History['application'];
  readonly events: History['events'];
}

export function applicationView({ application, events }: History, counselling: Counselling): ApplicationView {
  const { id: applicant, version, status, category, horizontal, response, choices, seat } = application;
  return {
    ...{ counselling, application, events, applicant, version, status, horizontal, response },
    category: category && (counselling.seats.category(category) ?? category),
    choices: choices.map(choiceView),
    locked: isLocked(application, counselling),
    seat: seat && { ...seat, ...knownSourceOf(seat), applicant, extra: seat.extra ?? false },
  };
}

export function choiceView(choice: Choice): ChoiceType {
  return { programme: programmeOf(choice), category: categoryOf(choice) };
}
