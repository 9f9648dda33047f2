import { Button, Group, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useRoute } from 'wouter';
import { SetUpDocument } from '../../api/generated';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { stepWords, w } from './set-up.words';
import { type Standings, standingsOf, type Step, STEPS } from './standing';
import { StepBody } from './step-body';
import { pathOf, StepList, Stepper } from './step-list';

export function SetUpPage(): ReactNode {
  const { id, rounds } = useCounselling();
  const { ask, reader } = useApi();
  const [, parameters] = useRoute('/operate/set-up/:step');
  const step = STEPS.find((each) => each === parameters?.step);
  const query = useQuery({ queryKey: ['set-up', id, reader], queryFn: () => ask(SetUpDocument, { id }), staleTime: 0 });
  return (
    <Loaded query={query}>
      {(facts) => {
        const standings = standingsOf(facts, rounds);
        return step ? (
          <Stack>
            <Stepper standings={standings} current={step} />
            <StepBody key={step} step={step} facts={facts} standings={standings} />
            <Onward from={step} standings={standings} />
          </Stack>
        ) : (
          <Overview standings={standings} />
        );
      }}
    </Loaded>
  );
}

function Overview({ standings }: { standings: Standings }): ReactNode {
  const due = STEPS.find((step) => standings[step].state === 'missing');
  const goOn = (
    <Button component={Link} href={due ? pathOf(due) : '/operate'}>
      {due ? w.goOn(stepWords[due]) : w.toRounds}
    </Button>
  );
  return (
    <Page title={w.title} lead={w.lead} actions={goOn}>
      <Section>
        <StepList standings={standings} />
      </Section>
    </Page>
  );
}

/** Until the step is done, going on must not look like the way to save it. */
function Onward({ from, standings }: { from: Step; standings: Standings }): ReactNode {
  const next = STEPS[STEPS.indexOf(from) + 1];
  return (
    <Group justify="space-between" className="unprinted">
      <Button component={Link} href="/operate/set-up" variant="subtle">
        {w.allSteps}
      </Button>
      <Button
        component={Link}
        href={next ? pathOf(next) : '/operate'}
        variant={standings[from].state === 'done' ? 'filled' : 'default'}
      >
        {next ? w.next(stepWords[next]) : w.toRounds}
      </Button>
    </Group>
  );
}
