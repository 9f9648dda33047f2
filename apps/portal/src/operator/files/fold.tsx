import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DataTable } from '../../parts/data-table';
import { Gradual } from '../../parts/gradual';
import { w } from './summary.words';
import type { Listing } from './upload';

interface Props<Item> {
  readonly title: string;
  readonly head: readonly string[];
  readonly figuresFrom?: number;
  readonly listing: Listing<Item>;
  readonly rowOf: (item: Item) => readonly ReactNode[];
  readonly isFolded?: boolean;
}

const STEP = 20;

/** A table that can be folded away. An empty one is left out. */
export function Fold<Item>({ title, head, figuresFrom, listing, rowOf, isFolded }: Props<Item>): ReactNode {
  const { count, first } = listing;
  if (count === 0) return null;
  return (
    <details className="fold" open={!isFolded}>
      <summary>{title}</summary>
      <Gradual items={first} step={STEP}>
        {(shown) => (
          <>
            <DataTable label={title} head={head} figuresFrom={figuresFrom} rows={shown.map(rowOf)} />
            {shown.length < count && (
              <Text size="sm" c="dimmed" my={4}>
                {w.andMore(count - shown.length)}
              </Text>
            )}
          </>
        )}
      </Gradual>
    </details>
  );
}
