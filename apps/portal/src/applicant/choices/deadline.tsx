import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { v } from '../../language/vocabulary.words';
import { Countdown } from '../../parts/countdown';
import { Tag } from '../../parts/notice';
import { openRound, useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { RoundLine } from '../round-line';
import { useIsWide } from './panes';

/** On a phone the date would cost half a row, so it is in the advice, and the countdown stands for it. */
export function Deadline(): ReactNode {
  const [round, isWide] = [openRound(useCounselling()), useIsWide()];
  if (!round || isWide) return <RoundLine />;
  return (
    <Group gap={6}>
      <Text size="sm" fw={600}>
        {roundName(round)}
      </Text>
      <Countdown round={round} />
      {round.kind === 'MOCK' && <Tag>{v.MOCK}</Tag>}
    </Group>
  );
}
