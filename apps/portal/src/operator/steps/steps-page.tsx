import { Anchor, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Holders } from '../../desk/holders';
import { StepDeadline } from '../../desk/step-deadline';
import { stepName } from '../../language/names';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { awaitsPublication, useCounselling } from '../../public/counselling';
import { outstandingPath } from '../applicants/applicant-link';
import { StackedTable } from '../applicants/stacked-table';
import { type Laggards, useLaggards } from '../rounds/use-laggards';
import { ConfirmFile } from './confirm-file';
import { ReleaseUnconfirmed } from './release-unconfirmed';
import { stepsKnown } from './steps-in';
import { w } from './steps.words';

export function StepsPage(): ReactNode {
  return (
    <Page title={w.title}>
      <Loaded query={useLaggards(['STEP'])}>{(found) => <Steps {...found} />}</Loaded>
    </Page>
  );
}

function Steps({ terms, laggards: { STEP: laggards = [] } }: Laggards): ReactNode {
  const isStill = awaitsPublication(useCounselling());
  const steps = stepsKnown(terms);
  if (steps.length === 0)
    return (
      <Empty title={w.noSteps} hint={w.noStepsHint}>
        <Button component={Link} href="/operate/rules" variant="default">
          {w.setRules}
        </Button>
      </Empty>
    );
  const left = (step: string): ReactNode => {
    const count = laggards.filter(({ stepsDue, stepsAnswered }) =>
      [...stepsDue, ...stepsAnswered].includes(step),
    ).length;
    if (count === 0) return w.nobody;
    return (
      <Anchor component={Link} href={outstandingPath('STEP', step)} size="sm" underline="always">
        {w.holders(count)}
      </Anchor>
    );
  };
  return (
    <>
      <StepDeadline />
      <Section>
        <StackedTable
          label={w.title}
          head={[w.step, w.left, w.by, w.per, w.missed]}
          rows={steps.map(({ name, by, per, missed }) => [
            <b key="name">{stepName(name)}</b>,
            left(name),
            w[`by${by}`],
            w[`per${per}`],
            missed === 'FORFEIT' ? w.FORFEIT : w.DECLINE,
          ])}
        />
      </Section>
      {!isStill && <ConfirmFile steps={steps.map(({ name }) => name)} />}
      {!isStill && <ReleaseUnconfirmed />}
      <Holders />
    </>
  );
}
