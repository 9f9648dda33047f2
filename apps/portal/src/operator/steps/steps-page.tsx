import { Anchor, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type StepTermsFragment, TermsDocument } from '../../api/generated';
import { Holders } from '../../desk/holders';
import { StepDeadline } from '../../desk/step-deadline';
import { stepName } from '../../language/names';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { awaitsPublication, openRound, useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { outstandingPath } from '../applicants/applicant-link';
import { StackedTable } from '../applicants/stacked-table';
import { ConfirmFile } from './confirm-file';
import { ReleaseUnconfirmed } from './release-unconfirmed';
import { stepsKnown } from './steps-in';
import { w } from './steps.words';

export function StepsPage(): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['steps', id, reader],
    queryFn: async () => stepsKnown((await ask(TermsDocument, { id })).counselling!),
    staleTime: 0,
  });
  return (
    <Page title={w.title}>
      <Loaded query={query}>{(steps) => <Steps steps={steps} />}</Loaded>
    </Page>
  );
}

function Steps({ steps }: { steps: readonly StepTermsFragment[] }): ReactNode {
  const counselling = useCounselling();
  const isStill = awaitsPublication(counselling);
  // An open round's close takes unconfirmed seats by itself, so a release is then seldom what she came for.
  const isOpen = openRound(counselling) !== undefined;
  if (steps.length === 0)
    return (
      <Empty title={w.noSteps} hint={w.noStepsHint}>
        <Button component={Link} href="/operate/rules" variant="default">
          {w.setRules}
        </Button>
      </Empty>
    );
  return (
    <>
      <StepDeadline />
      <Section>
        <StackedTable
          label={w.title}
          head={[w.step, w.by, w.per, w.missed, w.left]}
          rows={steps.map(({ name, by, per, missed }) => [
            <b key="name">{stepName(name)}</b>,
            w[`by${by}`],
            w[`per${per}`],
            missed === 'FORFEIT' ? w.FORFEIT : w.DECLINE,
            <Anchor key="who" component={Link} href={outstandingPath('STEP', name)} size="sm" underline="always">
              {w.seeWho}
            </Anchor>,
          ])}
        />
      </Section>
      {!isStill && <ConfirmFile steps={steps.map(({ name }) => name)} />}
      {!isStill && !isOpen && <ReleaseUnconfirmed />}
      <Holders />
      {isOpen && <ReleaseUnconfirmed />}
    </>
  );
}
