import type { ReactNode } from 'react';
import type { StepState, StepThreadFragment } from '../api/generated';
import { dateTime } from '../language/format';
import { stepName } from '../language/names';
import { Tag, type Tone } from '../parts/notice';
import './desk.css';
import { w } from './desk.words';

export const STEP_TONES: Record<StepState, Tone | undefined> = {
  CONFIRMED: 'good',
  DUE: undefined,
  QUERIED: 'warning',
  ANSWERED: 'info',
};

export function StepTag({ step }: { step: Pick<StepThreadFragment, 'name' | 'state'> }): ReactNode {
  return (
    <Tag tone={STEP_TONES[step.state]}>
      {stepName(step.name)}: {w[step.state]}
    </Tag>
  );
}

/** Queries, answers and reasons for undoing, oldest first. */
export function StepThread({ step: { messages } }: { step: Pick<StepThreadFragment, 'messages'> }): ReactNode {
  if (messages.length === 0) return null;
  return (
    <ol className="step-thread">
      {messages.map(({ by, state, recordedAt, text }, index) => (
        <li key={index} data-tone={STEP_TONES[state]}>
          <small>
            {state === 'ANSWERED' ? w.answer : state === 'QUERIED' ? w.queryBy(by) : w.undoneBy(by)}
            {' · '}
            {dateTime(recordedAt)}
          </small>
          {text ?? <i>{w.erased}</i>}
        </li>
      ))}
    </ol>
  );
}
