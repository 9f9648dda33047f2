import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { timeZoneName } from '../language/format';
import { Empty } from '../parts/empty';
import { Page } from '../parts/page';
import { AuthorityNotes } from './authority-notes';
import { currentRound, useCounselling } from './counselling';
import { w } from './public.words';
import { RoundCard } from './round-card';

export function SchedulePage(): ReactNode {
  const counselling = useCounselling();
  const { rounds } = counselling;
  return (
    <Page title={w.schedule} lead={w.inZone(timeZoneName())}>
      <AuthorityNotes />
      {rounds.length === 0 && <Empty title={w.noRounds} hint={w.noRoundsHint} />}
      {rounds.map((round) => (
        <RoundCard key={round.number} round={round} showsRules={round === currentRound(counselling)} />
      ))}
      {rounds.some(({ state, number }) => state === 'SCHEDULED' && number > 1) && (
        <Text size="sm" c="dimmed">
          {w.mayMove}
        </Text>
      )}
    </Page>
  );
}
