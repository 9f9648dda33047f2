import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { PublishRoundDocument, type RoundFragment } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Action } from '../../parts/action';
import { Empty } from '../../parts/empty';
import { Facts, Figures } from '../../parts/facts';
import { Notice, Tag } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { STATE_TONES } from '../../public/round-card';
import { useApi } from '../../session/signed-in';
import { OpenAgain } from '../rounds/round-actions';
import { Downloads } from './downloads';
import { FewSeated } from './few-seated';
import { Groups } from './groups';
import { Moves, Overrides } from './moves';
import { w } from './review.words';
import { SeatTotals } from './seat-totals';

export function ReviewPage({ number }: { number: number }): ReactNode {
  const round = useCounselling().rounds[number - 1];
  if (!round?.summary) {
    return (
      <Page title={w.title(number)}>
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
    <Page title={w.title(number)} actions={<Tag tone={STATE_TONES[round.state]}>{v[round.state]}</Tag>}>
      <FewSeated round={round} />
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
        <Downloads round={round} />
      </Section>
      {round.state === 'ALLOCATED' && (
        <Notice tone="warning" title={w.unpublished}>
          <Group gap="xs">
            <Publish round={round} />
            <OpenAgain round={round} how="reopen" />
          </Group>
        </Notice>
      )}
      <SeatTotals round={round} />
      <Groups round={round} />
      <Moves round={round} />
      <Overrides round={round} />
    </Page>
  );
}

function Publish({ round }: { round: RoundFragment }): ReactNode {
  const { number, kind, summary } = round;
  const { id } = useCounselling();
  const { ask } = useApi();
  const publish = async (): Promise<void> =>
    void (await ask(PublishRoundDocument, { input: { counselling: id, round: number } }));
  return (
    <Action
      label={w.publish}
      title={w.publishTitle(number)}
      button={summary!.seated > 0 ? { variant: 'filled' } : undefined}
      run={publish}
    >
      <FewSeated round={round} />
      <Text>{w.publishWhat(summary!.seated, summary!.forfeited)}</Text>
      {kind === 'FINAL' && <Notice tone="warning" title={w.publishFinal} />}
    </Action>
  );
}
