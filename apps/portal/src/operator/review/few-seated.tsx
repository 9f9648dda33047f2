import type { ReactNode } from 'react';
import type { RoundFragment } from '../../api/generated';
import { Notice } from '../../parts/notice';
import { useSeatStatus } from '../../public/use-seat-status';
import { w } from './review.words';

/** The verifier finds no fault in an empty result that follows from the files, so this speaks up in its place. */
export function FewSeated({ round }: { round: RoundFragment }): ReactNode {
  const { applicants, seated } = round.summary!;
  const seats = useSeatStatus([round]).data?.[0]?.reduce((sum, row) => sum + row.seats, 0) ?? 0;
  if (seated > 0 && seated >= Math.min(applicants, seats) / 2) return null;
  return (
    <Notice tone="bad" title={seated === 0 ? w.nobodySeated : w.fewSeated(seated, applicants, seats)}>
      {w.fewSeatedWhy}
    </Notice>
  );
}
