import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Page } from '../parts/page';
import { publishedRounds, useCounselling } from '../public/counselling';
import { w } from '../record/result.words';
import { RoundResult } from '../record/round-result';
import { useApplication } from './application';
import { HeldSeat, LetterLink } from './seat/held-seat';
import { StatusNotice } from './status/status-notice';
import { TasksLink } from './status/tasks-link';

export default function ResultPage(): ReactNode {
  const { seat, awaitsResult } = useApplication().situation;
  const check = publishedRounds(useCounselling()).length > 0 && (
    <Button component={Link} href="/me/result/check" variant="default">
      {w.check}
    </Button>
  );
  return (
    <Page
      title={w.result}
      actions={
        <>
          {seat && <LetterLink />}
          {check}
        </>
      }
    >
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
