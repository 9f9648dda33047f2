import {
  categoryKey,
  categoryOf,
  type Choice,
  type ChoiceList,
  encodeBriefly,
  isSameList,
  MOST_CHOICES,
  programmeOf,
  quote,
  type SeatMatrix,
  UNKNOWN_CODE,
  unknownChoice,
} from '@avantan/market';
import type { CommandNamed } from '../commands';
import { type Counselling, nextCutOffRound } from '../counselling/counselling';
import { unlessOpen } from '../counselling/window';
import { sitOutWarnings } from '../cut-off/sitting-out';
import { type OwnDecision, recordOwn, type OwnRefusal, refuseFor } from '../decision';
import type { Application } from './application';
import type { ApplicationEvent } from './events';
import { editsOf, isPastLock } from './locks';
import { unlessAtVersion, unlessStillIn } from './standing';
import { skipWarnings } from './warnings';

export function submitChoices(
  application: Application,
  command: CommandNamed<'submitChoices'>,
  counselling: Counselling,
): OwnDecision<ApplicationEvent> {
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
    unlessUndeclined(application, choices) ??
    recordOwn(listSaved(application, choices, counselling), [
      ...skipWarnings({ ...application, choices }, seats),
      ...sitOutWarnings(application, counselling),
    ])
  );
}

export function listSaved(application: Application, choices: ChoiceList, counselling: Counselling): ApplicationEvent {
  const staysLocked = choices.length === 0 && isPastLock(application, counselling);
  return {
    type: 'ChoicesSubmitted',
    round: nextCutOffRound(counselling),
    choices,
    ...(staysLocked && { staysLocked }),
  };
}

/** Whatever the lock, a list can take programmes added since the last cut-off, anywhere. */
export function unlessLockAllows(
  application: Application,
  choices: ChoiceList,
  counselling: Counselling,
): OwnRefusal | undefined {
  const edits = editsOf(application, counselling);
  if (edits === 'free' || edits === 'fresh') return undefined;
  const { seats, seatsAtLock } = counselling;
  const isFixed = (choice: Choice): boolean =>
    !seats.programme(programmeOf(choice)) || !!seatsAtLock.programme(programmeOf(choice));
  if (edits === 'prune') return unlessAmong(application.choices.map(keyOf), [...choices], isFixed);
  if (isSameList(application.choices.filter(isFixed), choices.filter(isFixed))) return undefined;
  return refuseFor(
    'LOCKED',
    'LIST_LOCKED',
    {},
    'The choices are locked. Only programmes added since the last cut-off can be placed among them.',
  );
}

function unlessAmong(
  keys: readonly string[],
  choices: readonly Choice[],
  isFixed: (choice: Choice) => boolean,
): OwnRefusal | undefined {
  const listed = new Set(keys);
  const place = choices.findIndex((choice) => isFixed(choice) && !listed.has(keyOf(choice)));
  const added = choices[place];
  if (added === undefined) return undefined;
  const named = [quote(programmeOf(added)), categoryOf(added)].filter(Boolean).join(' under ');
  return refuseFor(
    'LOCKED',
    'LIST_PRUNE_ONLY',
    { choice: place + 1 },
    `In this round, choices can only be deleted or reordered, and ${named} is not on the list.`,
  );
}

function keyOf(choice: Choice): string {
  return `${programmeOf(choice)}\0${categoryKey(categoryOf(choice) ?? '')}`;
}

export function unlessUndeclined({ declines }: Application, list: ChoiceList): OwnRefusal | undefined {
  const choices = declines.length > 0 ? [...list] : [];
  const found = declines.find(({ programme }) => choices.some((choice) => programmeOf(choice) === programme));
  if (!found) return undefined;
  const choice = choices.findIndex((each) => programmeOf(each) === found.programme) + 1;
  return refuseFor(
    'INVALID_STATE',
    'CHOICE_DECLINED',
    { choice },
    `The seat at ${quote(found.programme)} was given up, so it cannot be listed again.`,
  );
}

export function unlessUsable(choices: ChoiceList, seats: SeatMatrix): OwnRefusal | undefined {
  if (choices.length > MOST_CHOICES) {
    return refuseFor(
      'BAD_USER_INPUT',
      'LIST_TOO_LONG',
      { most: MOST_CHOICES, count: choices.length },
      `A list can have ${MOST_CHOICES} choices at most, and this has ${choices.length}.`,
    );
  }
  const place = encodeBriefly(choices, seats).indexOf(UNKNOWN_CODE);
  return place < 0
    ? undefined
    : refuseFor(
        'BAD_USER_INPUT',
        'CHOICE_UNKNOWN',
        { choice: place + 1 },
        `Choice ${place + 1}: ${unknownChoice([...choices][place]!, seats)}`,
      );
}
