import { Anchor, Button } from '@mantine/core';
import { lazy, type ReactNode } from 'react';
import { Link } from 'wouter';
import { Empty } from '../parts/empty';
import { Loaded } from '../parts/loaded';
import { Page } from '../parts/page';
import { useSession } from '../session/sessions';
import { SignedIn } from '../session/signed-in';
import { CounsellingCard } from './counselling-card';
import { w } from './public.words';
import { useWelcome } from './use-welcome';

const CreateCounselling = lazy(() => import('../operator/rules/create-counselling'));

export function WelcomePage(): ReactNode {
  const operator = useSession('operator');
  const query = useWelcome();
  if (operator?.hasExpired) return <SignedIn role="operator">{null}</SignedIn>;
  const runsAll = operator && !operator.counselling;
  // It stays in one place, so that its dialog outlives the arrival of the first counselling.
  const actions = runsAll && (
    <SignedIn role="operator">
      <CreateCounselling />
      <Button component={Link} href="/staff" variant="default">
        {w.staff}
      </Button>
    </SignedIn>
  );
  return (
    <Page title={w.counsellings} lead={w.welcome} actions={actions}>
      <Loaded query={query}>
        {({ counsellings }) => {
          if (counsellings.length > 0) return counsellings.map((each) => <CounsellingCard key={each.id} {...each} />);
          return runsAll ? (
            <Empty title={w.createFirst} hint={w.createFirstHint} />
          ) : (
            <Empty title={w.noCounsellings} />
          );
        }}
      </Loaded>
      {!operator && (
        <Anchor component={Link} href="/sign-in" size="sm">
          {w.staffSignIn}
        </Anchor>
      )}
    </Page>
  );
}
