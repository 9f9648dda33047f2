import type { ReactNode } from 'react';
import { number } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { Facts } from '../../parts/facts';
import { Section } from '../../parts/page';
import { Fold } from './fold';
import { w } from './summary.words';
import type { CellChange, Listing, ProgrammeSeats, UploadAnswer } from './upload';

export function UploadChanges({ answer }: { answer: UploadAnswer }): ReactNode {
  const { seats, roll } = answer.changes;
  const counts = (['enrolled', 'corrected', 'listsReplaced'] as const).map(
    (name) => [w[name], number(answer[name])] as const,
  );
  const titled = (title: string, { count }: Listing<unknown>): string => `${title} (${number(count)})`;
  const cellOf = ({ column, before, after }: CellChange): ReactNode[] => [column, before, after];
  const programmes = (title: string, listing: Listing<ProgrammeSeats>): ReactNode => (
    <Fold
      title={titled(title, listing)}
      head={[v.programme, v.seats]}
      figuresFrom={1}
      listing={listing}
      isFolded={seats.before === 0}
      rowOf={({ programme, institute, title, seats }) => [
        <>
          {title ?? programme} <small>{[...new Set([institute, programme])].join(' · ')}</small>
        </>,
        seats,
      ]}
    />
  );
  return (
    <Section title={w.changes} lead={w.changesLead}>
      <Facts
        isCompact
        facts={[[v.seats, answer.seatsChanged ? w.fromTo(seats.before, seats.after) : w.unchanged], ...counts]}
      />
      {programmes(w.removed, seats.removed)}
      <Fold
        title={titled(w.seatChanges, seats.changed)}
        head={[v.programme, w.column, w.before, w.after]}
        figuresFrom={2}
        listing={seats.changed}
        rowOf={(change) => [
          <>
            {change.programme} <small>{[change.pool, change.category].filter(Boolean).join(' · ')}</small>
          </>,
          ...cellOf(change),
        ]}
      />
      {programmes(w.added, seats.added)}
      <Fold
        title={titled(w.rollChanges, roll.changed)}
        head={[v.applicant, w.column, w.before, w.after]}
        figuresFrom={2}
        listing={roll.changed}
        rowOf={(change) => [change.applicant, ...cellOf(change)]}
      />
      <Fold
        title={titled(w.listChanges, roll.lists)}
        head={[v.applicant, w.choicesBefore, w.after]}
        figuresFrom={1}
        listing={roll.lists}
        rowOf={({ applicant, before, after }) => [applicant, before, after]}
      />
      <Fold
        title={titled(w.leftOut, roll.leftOut)}
        head={[v.applicant]}
        listing={roll.leftOut}
        isFolded
        rowOf={(id) => [id]}
      />
    </Section>
  );
}
