import type { ReactNode } from 'react';
import type { SetUpQuery } from '../../api/generated';
import { Facts } from '../../parts/facts';
import { Notice } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { settingFacts } from '../../rules/setting-facts';
import { Listing } from '../profile/listing';
import { stepWords, w } from './set-up.words';
import { type Standings, STEPS } from './standing';
import { StepList } from './step-list';

/** She may open it with something missing, such as a schedule that is still to be announced, but not unawares. */
export function OpenStep({ facts, standings }: { facts: SetUpQuery; standings: Standings }): ReactNode {
  const { policy } = useCounselling();
  const before = STEPS.filter((step) => step !== 'open');
  const missing = before.filter((step) => standings[step].state === 'missing');
  const warning = missing.length > 0 && (
    <Notice tone="warning" title={w.stillMissing}>
      <ul className="points">
        {missing.map((step) => (
          <li key={step}>
            {stepWords[step]}: {standings[step].says}
          </li>
        ))}
      </ul>
    </Notice>
  );
  const needsLinks = !facts.hasSignInCodes && !facts.hasIdentityProvider && <Notice tone="info">{w.onlyLinks}</Notice>;
  return (
    <Page title={stepWords.open}>
      {warning || <Notice tone="good" title={w.ready} />}
      {needsLinks}
      <Listing isListed={facts.counselling!.profile.listed}>
        {warning}
        {needsLinks}
      </Listing>
      <Section>
        <StepList standings={standings} steps={before} />
      </Section>
      <Section title={w.settings}>
        <Facts facts={settingFacts(policy)} />
      </Section>
    </Page>
  );
}
