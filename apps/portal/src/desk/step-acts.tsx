import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { StepState, StepThreadFragment } from '../api/generated';
import { stepName } from '../language/names';
import { useApi } from '../session/signed-in';
import type { Person } from './person';
import { type Act, StepAct } from './step-act';
import { isOfficerFor } from './step-officers';

const OFFERED: Record<StepState, readonly Act[]> = {
  DUE: ['confirm', 'query'],
  QUERIED: ['confirm', 'query', 'undo'],
  ANSWERED: ['confirm', 'query', 'undo'],
  CONFIRMED: ['undo'],
};

interface Props extends Person {
  readonly step: Pick<StepThreadFragment, 'name' | 'by' | 'state'>;
  readonly onDone?: () => void;
}

/** What the reader can do to one holder's step. Nothing, if it is somebody else's to confirm. */
export function StepActs({ step, onDone, ...person }: Props): ReactNode {
  if (!isOfficerFor(useApi().session, step)) return null;
  return (
    <Group gap={4} role="group" aria-label={stepName(step.name)}>
      {OFFERED[step.state].map((act) => (
        <StepAct
          key={act}
          act={act}
          step={step.name}
          people={[person]}
          onDone={onDone}
          button={{ size: 'xs', px: 8 }}
        />
      ))}
    </Group>
  );
}
