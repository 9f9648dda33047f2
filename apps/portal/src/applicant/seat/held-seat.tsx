import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Section } from '../../parts/page';
import { SeatFacts } from '../../record/seat-facts';
import { useApplication } from '../application';
import { w } from './seat.words';

export function HeldSeat({ hasLinks }: { hasLinks?: boolean }): ReactNode {
  const { seat, awaitsResult } = useApplication().situation;
  if (!seat) return null;
  return (
    <Section title={awaitsResult ? w.seatAtCutOff : w.yourSeat}>
      <SeatFacts seat={seat} isHeld={!awaitsResult} />
      {hasLinks && (
        <Group gap="xs">
          <LetterLink />
          {!seat.extra && (
            <Button component={Link} href="/me/result" variant="default">
              {w.why}
            </Button>
          )}
        </Group>
      )}
    </Section>
  );
}

export function LetterLink(): ReactNode {
  return (
    <Button component={Link} href="/me/result/letter" variant="default">
      {w.letter}
    </Button>
  );
}
