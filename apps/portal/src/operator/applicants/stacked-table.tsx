import type { ReactNode } from 'react';
import { DataTable } from '../../parts/data-table';
import './stacked-table.css';

interface Props {
  readonly label: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A table of words, too wide for a phone. There each row is a block, which its first cell heads and its null cells stay out of. */
export function StackedTable({ label, head, rows }: Props): ReactNode {
  const labelled = (cell: ReactNode, column: number): ReactNode =>
    cell && (
      <div data-label={column > 0 ? head[column] : undefined}>
        <div>{cell}</div>
      </div>
    );
  return (
    <div className="stacked">
      <DataTable label={label} head={head} rows={rows.map((cells) => cells.map(labelled))} />
    </div>
  );
}
