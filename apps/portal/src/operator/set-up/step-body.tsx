import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { SetUpQuery } from '../../api/generated';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Page } from '../../parts/page';
import { Uploader } from '../files/uploader';
import { ProfileSections } from '../profile/profile-sections';
import { useOwnProfile } from '../profile/use-own-profile';
import { Schedule } from '../rounds/rounds-page';
import { RulesSections } from '../rules/rules-page';
import { StaffPage } from '../staff/staff-page';
import { OpenStep } from './open-step';
import { stepWords, w } from './set-up.words';
import { SigningIn } from './signing-in';
import type { Standings, Step } from './standing';

interface Props {
  readonly step: Step;
  readonly facts: SetUpQuery;
  readonly standings: Standings;
}

/** Each step is a page that she will meet again in the menu, or a part of one. */
export function StepBody({ step, facts, standings }: Props): ReactNode {
  switch (step) {
    case 'authority':
      return <AuthorityStep />;
    case 'rules':
      return (
        <Page title={stepWords.rules} lead={w.rulesLead}>
          <RulesSections />
        </Page>
      );
    case 'seats':
    case 'applicants':
    case 'choices':
      return <FileStep step={step} standings={standings} />;
    case 'schedule':
      return (
        <>
          <Notice tone="info">{w.scheduleHow}</Notice>
          <Schedule />
        </>
      );
    case 'people':
      return (
        <>
          <StaffPage />
          <SigningIn facts={facts} />
        </>
      );
    case 'open':
      return <OpenStep facts={facts} standings={standings} />;
  }
}

function AuthorityStep(): ReactNode {
  return (
    <Page title={stepWords.authority} lead={w.authorityLead}>
      <Loaded query={useOwnProfile()}>{(own) => <ProfileSections {...own} />}</Loaded>
    </Page>
  );
}

function FileStep({ step, standings }: { step: 'seats' | 'applicants' | 'choices'; standings: Standings }): ReactNode {
  const { state, says } = standings[step];
  return (
    <Page title={stepWords[step]} lead={w[`${step}Lead`]}>
      {step !== 'seats' && standings.seats.state !== 'done' && <Notice tone="warning" title={w.seatsFirst} />}
      {state === 'done' && (
        <Notice tone="info" title={w.soFar(says)}>
          <Anchor
            component={Link}
            href={step === 'seats' ? '/seats' : '/operate/applicants'}
            underline="always"
            size="sm"
          >
            {step === 'seats' ? w.seeSeats : w.seeApplicants}
          </Anchor>
        </Notice>
      )}
      <Uploader kinds={[step]} />
    </Page>
  );
}
