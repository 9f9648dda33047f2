import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { v } from '../language/vocabulary.words';
import { Notice, Tag } from '../parts/notice';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { RollFacts } from '../record/roll-facts';
import { may, useApplication } from './application';
import { hasUnsavedDraft } from './choices/use-draft';
import { w } from './home.words';
import { RoundLine } from './round-line';
import { GivingUp } from './seat/giving-up';
import { HeldSeat } from './seat/held-seat';
import { ResponseSection } from './seat/response-section';
import { StatusNotice } from './status/status-notice';
import { StepsSection } from './steps/steps-section';
import { w as stepWords } from './steps/steps.words';
import { WhereToReport } from './steps/where-to-report';

export function HomePage(): ReactNode {
  const counselling = useCounselling();
  const application = useApplication();
  const { applicant, name, situation } = application;
  const { stage, seat, mockRound, awaitsResult } = situation;
  const { instructions } = counselling.profile;
  return (
    <Page
      title={w.home}
      lead={name ? w.greeting(name) : undefined}
      actions={
        <Tag>
          {v.applicant} {applicant}
        </Tag>
      }
    >
      {stage !== 'LEFT' && <RoundLine />}
      <StatusNotice />
      {may(application, 'CHOOSE') && hasUnsavedDraft(counselling, application) && (
        <Notice tone="warning" title={w.unsaved}>
          {w.unsavedHint}
        </Notice>
      )}
      {(stage === 'UNSEATED' || (stage === 'AWAITING' && mockRound)) && (
        <Group>
          <Button component={Link} href="/me/result" variant="default">
            {mockRound ? w.mockResult : w.why}
          </Button>
        </Group>
      )}
      <HeldSeat hasLinks />
      <ResponseSection />
      <StepsSection />
      {seat && !awaitsResult && (
        <Section title={stepWords.reporting}>
          <WhereToReport programme={seat.programme} />
        </Section>
      )}
      <Choices />
      {instructions && (
        <Section title={w.instructions}>
          <Text className="as-typed">{instructions}</Text>
        </Section>
      )}
      <Section title={w.details}>
        <RollFacts application={application} />
        <Group>
          <Button component={Link} href="/me/details" variant="default">
            {w.check}
          </Button>
        </Group>
      </Section>
      <GivingUp />
    </Page>
  );
}

function Choices(): ReactNode {
  const application = useApplication();
  const { choices, locked, agenda } = application;
  const mustChoose = may(application, 'CHOOSE') && agenda.must.some(({ act }) => act === 'CHOOSE');
  return (
    <Section title={w.choices} actions={locked && <Tag>{w.locked}</Tag>}>
      <Text>{w.saved(choices.length)}</Text>
      <Group gap="xs">
        <Button component={Link} href="/me/choices" variant={mustChoose ? 'filled' : 'default'}>
          {mustChoose ? w.fill : w.open}
        </Button>
        {choices.length > 0 && (
          <Button component={Link} href="/me/choices/receipt" variant="default">
            {w.receipt}
          </Button>
        )}
      </Group>
    </Section>
  );
}
