import { quote } from '@avantan/market';
import type { Application } from '../application/application';
import type { ApplicationEvent, StepEvent } from '../application/events';
import { unlessAtVersion } from '../application/standing';
import type { Author } from '../author';
import type { CommandNamed } from '../commands';
import type { Counselling } from '../counselling/counselling';
import { unlessChangeable } from '../counselling/window';
import {
  type Decision,
  type OwnAccepted,
  type OwnDecision,
  type OwnRefusal,
  recordOwn,
  refuse,
  refuseFor,
} from '../decision';
import { unlessOfficerFor } from './officers';
import { stateOf, stepNamed } from './steps';

export function queryStep(
  application: Application,
  { step: name, message }: CommandNamed<'queryStep'>,
  counselling: Counselling,
  author: Author,
): Decision<ApplicationEvent> {
  const step = stepNamed(name, counselling);
  if ('code' in step) return step;
  return (
    unlessOfficerFor(author, step) ??
    unlessWorded(message) ??
    unlessChangeable(counselling) ??
    (application.seat ? undefined : refuse('INVALID_STATE', 'She holds no seat.')) ??
    (stateOf(application, step, counselling.seats) === 'CONFIRMED'
      ? refuse('INVALID_STATE', `The step ${quote(name)} is confirmed. Undo that first.`)
      : marked('StepQueried', name, application, message))
  );
}

export function answerQuery(
  application: Application,
  { step: name, message, expectedVersion }: Pick<CommandNamed<'answerQuery'>, 'step' | 'message' | 'expectedVersion'>,
  counselling: Counselling,
): OwnDecision<ApplicationEvent> {
  const step = stepNamed(name, counselling);
  if ('code' in step) return unlessAtVersion(application, expectedVersion) ?? step;
  return (
    unlessAtVersion(application, expectedVersion) ??
    unlessWorded(message) ??
    unlessChangeable(counselling) ??
    (application.seat && ['QUERIED', 'ANSWERED'].includes(stateOf(application, step, counselling.seats))
      ? marked('QueryAnswered', name, application, message)
      : refuseFor(
          'INVALID_STATE',
          'NO_QUERY',
          { step: name },
          `There is no query on the step ${quote(name)} to answer.`,
        ))
  );
}

export function marked(
  type: StepEvent['type'],
  step: string,
  { seat }: Application,
  note?: string,
): OwnAccepted<StepEvent> {
  return { ...recordOwn({ type, step, programme: seat?.programme ?? null }), note };
}

function unlessWorded(message: string): OwnRefusal | undefined {
  return message.trim() === '' ? refuseFor('BAD_USER_INPUT', 'MESSAGE_BLANK', {}, 'The message is blank.') : undefined;
}
