import {
  defaultRangeExtractor,
  observeWindowOffset,
  observeWindowRect,
  useVirtualizer,
  type Virtualizer,
  windowScroll,
} from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useState } from 'react';
import { useIsWide } from './panes';

const USUAL_HEIGHT = 60;

/** What `useWindowVirtualizer` passes. The library types the window and an element apart, and a hook cannot be swapped. */
const IN_WINDOW: object = {
  getScrollElement: () => window,
  observeElementRect: observeWindowRect,
  observeElementOffset: observeWindowOffset,
  scrollToFn: windowScroll,
  initialOffset: () => scrollY,
};

interface Rows {
  readonly attach: (list: HTMLElement | null) => void;
  readonly rows: Virtualizer<Element, Element>;
}

/** Draws only the rows in sight, and the one at `pinned`, which is being dragged or has the focus. */
export function useRows(keys: readonly string[], pinned = -1): Rows {
  const isWide = useIsWide();
  const [list, attach] = useState<HTMLElement | null>(null);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    if (!list || isWide) return undefined;
    const observer = new ResizeObserver(() => setTop(Math.round(list.getBoundingClientRect().top + scrollY)));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [list, isWide]);

  const rows = useVirtualizer<Element, Element>({
    getScrollElement: () => list?.parentElement ?? null,
    ...(!isWide && IN_WINDOW),
    count: keys.length,
    getItemKey: useCallback((index: number) => keys[index]!, [keys]),
    estimateSize: () => USUAL_HEIGHT,
    scrollMargin: isWide ? 0 : top,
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
