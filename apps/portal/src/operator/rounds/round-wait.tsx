import { Group, Loader, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RoundFragment } from '../../api/generated';
import { useServerTime } from '../../api/server-clock';
import { dateTime } from '../../language/format';
import { Notice, ServerLines } from '../../parts/notice';
import { w } from './round-wait.words';

/** In milliseconds. Every round waits a moment for the log and for a worker. */
const USUAL_WAIT = 60_000;

/** What a closed round is waiting for. It turns to a warning when somebody should look. */
export function RoundWait({ wait }: { wait: NonNullable<RoundFragment['waiting']> }): ReactNode {
  const isLate = useServerTime() - Date.parse(wait.since) > USUAL_WAIT;
  const since = w.since(dateTime(wait.since));
  if (wait.detail || wait.for === 'APPLICATIONS' || (isLate && wait.for !== 'ALLOCATION'))
    return (
      <Notice tone="warning" title={w[wait.for]}>
        {wait.detail && <ServerLines lines={[wait.detail]} />}
        {since} {w.advice}
      </Notice>
    );
  return (
    <Group gap="xs" role="status" wrap="nowrap">
      <Loader size="xs" />
      <Text size="sm">
        <strong>{w[wait.for]}</strong>
        <br />
        {since}
      </Text>
    </Group>
  );
}
