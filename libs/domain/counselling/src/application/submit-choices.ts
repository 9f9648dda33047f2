import {
  type Choice,
  encodeList,
  isKnownChoice,
  isSameList,
  MOST_CHOICES,
  programmeOf,
  type SeatMatrix,
  SkippedChoices,
  unknownChoice,
} from '@avantan/market';
import type { CommandNamed } from '../commands';
import { type Counselling, nextCutOffRound } from '../counselling/counselling';
import { unlessOpen } from '../counselling/window';
import { type Decision, record, type Refusal, refuse } from '../decision';
import { type Application, isLocked } from './application';
import type { ApplicationEvent } from './events';
import { unlessAtVersion, unlessStillIn } from './standing';

export function submitChoices(
  application: Application,
  command: CommandNamed<'submitChoices'>,
  counselling: Counselling,
): Decision<ApplicationEvent> {
  const { seats } = counselling;
  const choices = command.choices.map(({ programme, category }) =>
    category?.trim() ? { programme, category: seats.category(category) ?? category } : programme,
  );
  return (
    unlessOpen(counselling) ??
    unlessLockAllows(application, choices, counselling) ??
    unlessAtVersion(application, command.expectedVersion) ??
    unlessUsable(choices, seats) ??
    unlessStillIn(application) ??
    record(
      { type: 'ChoicesSubmitted', round: nextCutOffRound(counselling), choices },
      skipWarnings({ ...application, choices }, seats),
    )
  );
}

/** A locked list can take programmes added since the last cut-off, anywhere, if the rest stays as it is. */
export function unlessLockAllows(
  application: Application,
  choices: readonly Choice[],
  counselling: Counselling,
): Refusal | undefined {
  if (!isLocked(application, counselling)) return undefined;
  const { seats, seatsAtCutOffs } = counselling;
  const isFixed = (choice: Choice): boolean =>
    !seats.programme(programmeOf(choice)) || !!seatsAtCutOffs.at(-1)!.programme(programmeOf(choice));
  if (isSameList(application.choices.filter(isFixed), choices.filter(isFixed))) return undefined;
  return refuse(
    'LOCKED',
    'The choices are locked. Only programmes added since the last cut-off can be placed among them.',
  );
}

export function unlessUsable(choices: readonly Choice[], seats: SeatMatrix): Refusal | undefined {
  if (choices.length > MOST_CHOICES) {
    return refuse('BAD_USER_INPUT', `A list can have ${MOST_CHOICES} choices at most, and this has ${choices.length}.`);
  }
  const place = choices.findIndex((choice) => !isKnownChoice(choice, seats));
  return place < 0
    ? undefined
    : refuse('BAD_USER_INPUT', `Choice ${place + 1}: ${unknownChoice(choices[place]!, seats)}`);
}

export function skipWarnings(application: Application, seats: SeatMatrix): string[] {
  return new SkippedChoices(seats).examine(application, encodeList(application.choices, seats)).warnings();
}
