import { Anchor, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { Facts, Figures } from '../../parts/facts';
import { Notice, Tag } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { STATE_TONES } from '../../public/round-card';
import { useRoundName } from '../../public/round-name';
import { ReopenRound } from '../rounds/reopen-round';
import { Doubts } from './doubts';
import { Downloads } from './downloads';
import { Groups } from './groups';
import { Moves, Overrides } from './moves';
import { PublishRound } from './publish-round';
import { w } from './review.words';
import { SeatTotals } from './seat-totals';

export function ReviewPage({ number }: { number: number }): ReactNode {
  const round = useCounselling().rounds[number - 1];
  const title = w.title(useRoundName()(number));
  if (!round?.summary) {
    return (
      <Page title={title}>
        <Empty title={w.noResult}>
          <Button component={Link} href="/operate" variant="default">
            {w.back}
          </Button>
        </Empty>
      </Page>
    );
  }
  const { applicants, seated, forfeited } = round.summary;
  return (
    <Page title={title} actions={<Tag tone={STATE_TONES[round.state]}>{v[round.state]}</Tag>}>
      {round.state === 'ALLOCATED' && (
        <>
          <Doubts round={round} />
          <Notice tone="info" title={w.unpublished}>
            <Group gap="xs">
              <PublishRound round={round} />
              <ReopenRound round={round} />
            </Group>
          </Notice>
        </>
      )}
      <Notice tone={seated > 0 ? 'good' : 'info'} title={w.verified}>
        {w.verifiedHow}
      </Notice>
      <Section>
        <Figures
          figures={[
            [w.applicants, applicants],
            [w.seated, seated],
            [w.forfeited, forfeited],
          ]}
        />
        <Facts facts={[[w.digest, <code>{round.digest}</code>]]} />
        {round.state === 'PUBLISHED' && round.kind !== 'MOCK' && (
          <Text size="sm">
            {w.asPublished}{' '}
            <Anchor component={Link} href="/operate/lists" underline="always">
              {w.listsNow}
            </Anchor>
          </Text>
        )}
        <Downloads round={round} />
      </Section>
      <SeatTotals round={round} />
      <Groups round={round} />
      <Moves round={round} />
      <Overrides round={round} />
    </Page>
  );
}
