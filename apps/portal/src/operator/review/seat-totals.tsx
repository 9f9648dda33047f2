import type { ReactNode } from 'react';
import type { RoundFragment, SeatStatusFragment } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Loaded } from '../../parts/loaded';
import { Section } from '../../parts/page';
import { useSeatStatus, wasUnderRulebook } from '../../public/use-seat-status';
import { w } from './review.words';

const COUNTS = ['seats', 'filled', 'lent', 'vacant'] as const;

export function SeatTotals({ round }: { round: RoundFragment }): ReactNode {
  return (
    <Section title={w.byCategory} lead={w.totalsLead}>
      <Loaded query={useSeatStatus([round])}>{([rows = []]) => <Totals rows={rows} />}</Loaded>
    </Section>
  );
}

function Totals({ rows }: { rows: readonly SeatStatusFragment[] }): ReactNode {
  const counts = wasUnderRulebook(rows) ? ([...COUNTS, 'inherited'] as const) : COUNTS;
  const totals = (some: readonly SeatStatusFragment[]): number[] =>
    counts.map((name) => some.reduce((sum, row) => sum + (row[name] ?? 0), 0));
  return (
    <DataTable
      label={w.byCategory}
      head={[v.category, ...counts.map((name) => (name === 'seats' ? v.seats : w[name]))]}
      figuresFrom={1}
      rows={[
        ...[...new Set(rows.map(({ category }) => category))].map((name) => [
          name,
          ...totals(rows.filter(({ category }) => category === name)),
        ]),
        [<b key="total">{w.total}</b>, ...totals(rows)],
      ]}
    />
  );
}
