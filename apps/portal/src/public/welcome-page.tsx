import { Anchor, Button, Group } from '@mantine/core';
import { lazy, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { WelcomeQuery } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { Empty } from '../parts/empty';
import { Loaded } from '../parts/loaded';
import { Tag } from '../parts/notice';
import { Page, Section } from '../parts/page';
import { useSession } from '../session/sessions';
import { SignedIn } from '../session/signed-in';
import { w } from './public.words';
import { STATE_TONES } from './round-card';
import { useWelcome } from './use-welcome';

const CreateCounselling = lazy(() => import('../operator/rules/create-counselling'));

export function WelcomePage(): ReactNode {
  const operator = useSession('operator');
  const query = useWelcome();
  if (operator?.hasExpired) return <SignedIn role="operator">{null}</SignedIn>;
  const create = operator && !operator.counselling && (
    <SignedIn role="operator">
      <CreateCounselling />
    </SignedIn>
  );
  return (
    <Page title={w.counsellings} lead={w.welcome} actions={create}>
      <Loaded query={query}>
        {({ counsellings }) =>
          counsellings.length > 0 ? (
            counsellings.map((each) => <CounsellingCard key={each.id} {...each} />)
          ) : (
            <Empty title={w.noCounsellings} />
          )
        }
      </Loaded>
      {!operator && (
        <Anchor component={Link} href="/sign-in" size="sm">
          {w.operatorSignIn}
        </Anchor>
      )}
    </Page>
  );
}

function CounsellingCard({ id, title, rounds }: WelcomeQuery['counsellings'][number]): ReactNode {
  const operator = useSession('operator', id);
  const round = rounds.find(({ state }) => state !== 'PUBLISHED') ?? rounds.at(-1);
  return (
    <Section
      title={title}
      actions={
        round && (
          <Tag tone={STATE_TONES[round.state]}>
            {v.round(round.number)}: {v[round.state]}
          </Tag>
        )
      }
    >
      <Group gap="xs">
        <Button component={Link} href={`/c/${id}/${operator ? 'operate' : 'me'}`}>
          {operator ? w.operate : w.myApplication}
        </Button>
        <Button component={Link} href={`/c/${id}`} variant="default">
          {w.scheduleAndRanks}
        </Button>
      </Group>
    </Section>
  );
}
