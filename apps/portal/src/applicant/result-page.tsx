import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Page } from '../parts/page';
import { RoundResult } from '../record/round-result';
import { w } from '../record/result.words';
import { useApplication } from './application';
import { w as seatWords } from './seat.words';

export function ResultPage(): ReactNode {
  const { seat } = useApplication();
  const letter = seat && (
    <Button component={Link} href="/me/result/letter" variant="default">
      {seatWords.letter}
    </Button>
  );
  return (
    <Page title={w.result} actions={letter}>
      <RoundResult />
    </Page>
  );
}
