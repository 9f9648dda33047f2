import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Page } from '../parts/page';
import { w } from '../record/result.words';
import { RoundResult } from '../record/round-result';
import { useApplication } from './application';
import { HeldSeat, LetterLink } from './seat/held-seat';
import { StatusNotice } from './status/status-notice';
import { TasksLink } from './status/tasks-link';

export default function ResultPage(): ReactNode {
  const { seat, awaitsResult } = useApplication().situation;
  return (
    <Page title={w.result} actions={seat && <LetterLink />}>
      <StatusNotice>
        <TasksLink />
      </StatusNotice>
      {/* A granted seat is in no round's result. */}
      {seat?.extra && <HeldSeat />}
      <Stack className={awaitsResult ? 'unsure' : undefined}>
        <RoundResult />
      </Stack>
    </Page>
  );
}
