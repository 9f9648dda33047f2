import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateTime } from '../language/format';
import { Countdown } from '../parts/countdown';
import { Notice } from '../parts/notice';
import { awaitsPublication, useCounselling } from '../public/counselling';
import { roundName } from '../public/round-name';
import { w } from './desk.words';

/** Steps are due at the next cut-off that binds. */
export function StepDeadline(): ReactNode {
  const counselling = useCounselling();
  const round = counselling.rounds.find(({ kind, state }) => kind !== 'MOCK' && state !== 'PUBLISHED');
  if (awaitsPublication(counselling))
    return (
      <Notice tone="warning" title={w.paused}>
        {w.pausedHint}
      </Notice>
    );
  if (!round)
    return (
      <Notice tone="info" title={w.noDeadline}>
        {w.noDeadlineHint}
      </Notice>
    );
  return (
    <Notice tone="info" title={w.confirmBy(dateTime(round.closesAt))}>
      <Stack gap={4} align="start">
        {w.atCutOff(roundName(round))}
        {round.state === 'OPEN' && <Countdown round={round} />}
      </Stack>
    </Notice>
  );
}
