import type { ReactNode } from 'react';
import type { StepCountFragment } from '../api/generated';
import { number } from '../language/format';
import { stepName } from '../language/names';
import { useApi } from '../session/signed-in';
import { w } from './desk.words';
import { isOfficerFor } from './step-officers';
import { STEP_TONES } from './step-thread';
import type { StepFilter } from './use-holders';

const COUNTS = [
  ['CONFIRMED', 'confirmed'],
  ['DUE', 'due'],
  ['QUERIED', 'queried'],
  ['ANSWERED', 'answered'],
] as const;

interface Props {
  readonly steps: readonly StepCountFragment[];
  readonly filter: StepFilter;
  readonly onChange: (filter: StepFilter) => void;
}

/** How each step stands, her own first. A count is also the filter for those whom it counts. */
export function StepCounts({ steps, filter, onChange }: Props): ReactNode {
  const { session } = useApi();
  const isHers = (step: StepCountFragment): boolean => isOfficerFor(session, step);
  if (steps.length === 0) return null;
  return (
    <div className="step-counts">
      {[...steps.filter(isHers), ...steps.filter((step) => !isHers(step))].map((step) => (
        <div key={step.name} role="group" aria-label={stepName(step.name)}>
          <p>
            <strong>{stepName(step.name)}</strong> {!isHers(step) && w.notYours}
          </p>
          {COUNTS.map(([state, field]) => {
            const isChosen = filter.step === step.name && !!filter.states?.includes(state);
            const toggle = (): void => onChange(isChosen ? {} : { step: step.name, states: [state] });
            return (
              <button key={state} type="button" data-tone={STEP_TONES[state]} aria-pressed={isChosen} onClick={toggle}>
                <strong>{number(step[field])}</strong> {w[state]}
              </button>
            );
          })}
        </div>
      ))}
    </div>
  );
}
