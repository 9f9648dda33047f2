import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { timeZoneName } from '../language/format';
import { Empty } from '../parts/empty';
import { Page } from '../parts/page';
import { AuthorityNotes } from './authority-notes';
import { publishedRounds, useCounselling } from './counselling';
import { w } from './public.words';
import { RoundCard } from './round-card';

/** What is still to come leads, since on a phone the published rounds would push it out of sight. */
export function SchedulePage(): ReactNode {
  const counselling = useCounselling();
  const { rounds } = counselling;
  const [coming, past] = [rounds.filter(({ state }) => state !== 'PUBLISHED'), publishedRounds(counselling)];
  return (
    <Page title={w.schedule} lead={w.inZone(timeZoneName())}>
      <AuthorityNotes />
      {rounds.length === 0 && <Empty title={w.noRounds} hint={w.noRoundsHint} />}
      {coming.map((round, at) => (
        <RoundCard key={round.number} round={round} showsRules={at === 0} />
      ))}
      {rounds.some(({ state, number }) => state === 'SCHEDULED' && number > 1) && (
        <Text size="sm" c="dimmed">
          {w.mayMove}
        </Text>
      )}
      {coming.length > 0 && past.length > 0 && (
        <Text fw={600} c="dimmed" mt="sm">
          {w.earlierRounds}
        </Text>
      )}
      {past.toReversed().map((round) => (
        <RoundCard key={round.number} round={round} />
      ))}
    </Page>
  );
}
