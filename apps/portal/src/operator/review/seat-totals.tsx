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
      <Loaded query={useSeatStatus([round])}>{([rows = []]) => <Totals statuses={rows} />}</Loaded>
    </Section>
  );
}

type Counts = Pick<SeatStatusFragment, 'category' | 'inherited' | (typeof COUNTS)[number]>;

/** An heir that the seat matrix does not list has no status, so what such rows received is what the others did not. */
function withUnlisted(statuses: readonly SeatStatusFragment[]): readonly Counts[] {
  const inherited = statuses.reduce((sum, row) => sum + row.lent - (row.inherited ?? row.lent), 0);
  return inherited > 0
    ? [...statuses, { category: w.unlisted, seats: 0, filled: 0, lent: 0, vacant: 0, inherited }]
    : statuses;
}

function Totals({ statuses }: { statuses: readonly SeatStatusFragment[] }): ReactNode {
  const rows = withUnlisted(statuses);
  const counts = wasUnderRulebook(statuses) ? ([...COUNTS, 'inherited'] as const) : COUNTS;
  const totals = (some: readonly Counts[]): number[] =>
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
