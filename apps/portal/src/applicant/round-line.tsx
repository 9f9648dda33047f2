import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Countdown } from '../parts/countdown';
import { Tag } from '../parts/notice';
import { type Counselling, currentRound, isOver, useCounselling } from '../public/counselling';
import { roundName } from '../public/round-name';
import { w } from './home.words';

/** Where the counselling stands, in a line. */
export function RoundLine(): ReactNode {
  const counselling = useCounselling();
  const round = currentRound(counselling);
  return (
    <Group gap={6}>
      <Text size="sm">{inWords(counselling)}</Text>
      {round?.state === 'OPEN' && <Countdown round={round} />}
      {round?.kind === 'MOCK' && <Tag>{v.MOCK}</Tag>}
    </Group>
  );
}

function inWords(counselling: Counselling): string {
  const round = currentRound(counselling);
  if (!round) return isOver(counselling) ? w.over : w.noRound;
  if (round.state === 'OPEN') return w.openUntil(roundName(round), dateTime(round.closesAt));
  return round.state === 'SCHEDULED'
    ? w.opensAt(roundName(round), dateTime(round.opensAt))
    : w.awaited(roundName(round));
}
