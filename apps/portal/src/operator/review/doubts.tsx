import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RoundFragment } from '../../api/generated';
import { requirementInWords } from '../../language/requirement-in-words';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Points } from '../../parts/points';
import { useSeatStatus } from '../../public/use-seat-status';
import { OnceShown } from '../rounds/once-shown';
import { w } from './doubts.words';
import { type Doubt, useDoubts } from './use-doubts';

/** A national matrix can have a condition for each state. */
const AT_FIRST = 5;

/**
 * The verifier finds no fault in an empty result that follows from the files, so this speaks up in its place.
 * With `onShown` it is part of a form, which cannot be sent until any doubt has a tick.
 */
export function Doubts({ round, onShown }: { round: RoundFragment; onShown?: (isShown: boolean) => void }): ReactNode {
  const [doubts, statuses] = [useDoubts(round), useSeatStatus([round])];
  const { applicants, seated } = round.summary!;
  const tell = (found: readonly Doubt[], rows: readonly { seats: number }[]): ReactNode => {
    const seats = rows.reduce((sum, row) => sum + row.seats, 0);
    const areFew = seated > 0 && seated < Math.min(applicants, seats) / 2;
    const lines = [...(areFew ? [w.fewSeated(seated, applicants, seats)] : []), ...found.map(inWords)];
    return (
      <>
        <DoubtNotice title={w.doubtful} lines={lines} />
        {onShown && lines.length > 0 && <Checkbox required size="md" label={w.accept} />}
        {onShown && <OnceShown onChange={onShown} />}
      </>
    );
  };
  return (
    <Loaded query={doubts}>{(found) => <Loaded query={statuses}>{([rows = []]) => tell(found, rows)}</Loaded>}</Loaded>
  );
}

/** On the card of an allocated round. */
export function HeldBack({ round }: { round: RoundFragment }): ReactNode {
  const title = round.publish === 'UNLESS_DOUBTFUL' ? w.heldBack : w.doubtful;
  return (
    <Loaded query={useDoubts(round)}>{(found) => <DoubtNotice title={title} lines={found.map(inWords)} />}</Loaded>
  );
}

function inWords({ kind, name, seats }: Doubt): string {
  if (kind === 'NOBODY_SEATED') return w[kind];
  return w[kind](kind === 'CATEGORY_UNCLAIMED' ? name : requirementInWords(name), seats);
}

function DoubtNotice({ title, lines }: { title: string; lines: readonly string[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <Notice tone="warning" title={title}>
      <Points lines={lines.slice(0, AT_FIRST)} />
      {lines.length > AT_FIRST && (
        <details>
          <summary>{w.more(lines.length - AT_FIRST)}</summary>
          <Points lines={lines.slice(AT_FIRST)} />
        </details>
      )}
      {w.advice}
    </Notice>
  );
}
