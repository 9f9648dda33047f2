import type { ReactNode } from 'react';
import type { RoundFragment, SeatStatusFragment } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Loaded } from '../../parts/loaded';
import { Section } from '../../parts/page';
import { useSeatStatus } from '../../public/use-seat-status';
import { w } from './review.words';

function totals(rows: readonly SeatStatusFragment[]): number[] {
  return (['seats', 'filled', 'lent', 'vacant'] as const).map((name) => rows.reduce((sum, row) => sum + row[name], 0));
}

export function SeatTotals({ round }: { round: RoundFragment }): ReactNode {
  return (
    <Section title={w.byCategory}>
      <Loaded query={useSeatStatus([round])}>
        {([rows = []]) => (
          <DataTable
            label={w.byCategory}
            head={[v.category, v.seats, w.filled, w.lent, w.vacant]}
            figuresFrom={1}
            rows={[
              ...[...new Set(rows.map(({ category }) => category))].map((name) => [
                name,
                ...totals(rows.filter(({ category }) => category === name)),
              ]),
              [<b key="total">{w.total}</b>, ...totals(rows)],
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
