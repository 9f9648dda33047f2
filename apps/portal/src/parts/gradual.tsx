import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { v } from '../language/vocabulary.words';

/** A long list that is already here, drawn a step at a time. */
export function Gradual<Item>({
  items,
  step,
  children,
}: {
  items: readonly Item[];
  step: number;
  children: (shown: Item[]) => ReactNode;
}): ReactNode {
  const [count, setCount] = useState(step);
  return (
    <>
      {children(items.slice(0, count))}
      {items.length > count && (
        <Button variant="default" onClick={() => setCount(count + step)}>
          {v.showMore}
        </Button>
      )}
    </>
  );
}
