import { defaultRangeExtractor, useWindowVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useState } from 'react';

const USUAL_HEIGHT = 112;

interface Rows {
  readonly attach: (list: HTMLElement | null) => void;
  readonly rows: Virtualizer<Window, Element>;
}

/** Draws only the rows in sight, and the one at `pinned`, which is being dragged or has the focus. */
export function useRows(keys: readonly string[], pinned = -1): Rows {
  const [list, attach] = useState<HTMLElement | null>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    if (!list) return undefined;
    const observer = new ResizeObserver(() => setTop(Math.round(list.getBoundingClientRect().top + scrollY)));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [list]);

  const rows = useWindowVirtualizer({
    count: keys.length,
    getItemKey: useCallback((index: number) => keys[index]!, [keys]),
    estimateSize: () => USUAL_HEIGHT,
    scrollMargin: top,
    overscan: 3,
    useFlushSync: false,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) => {
        const indexes = defaultRangeExtractor(range);
        return pinned < 0 || indexes.includes(pinned) ? indexes : [...indexes, pinned].sort((a, b) => a - b);
      },
      [pinned],
    ),
  });
  return { attach, rows };
}
