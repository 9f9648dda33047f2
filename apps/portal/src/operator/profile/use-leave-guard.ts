import { useEffect } from 'react';

/** While there is a `question`, following a link asks it first. "Next" is too easily taken for "Save". */
export function useLeaveGuard(question: string | false): void {
  useEffect(() => {
    if (!question) return;
    const onClick = (event: MouseEvent): void => {
      const isLeaving = (event.target as Element).closest('a[href]:not([download], [href^="#"])');
      if (!isLeaving || window.confirm(question)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const onUnload = (event: Event): void => event.preventDefault();
    const stop = new AbortController();
    document.addEventListener('click', onClick, { capture: true, signal: stop.signal });
    window.addEventListener('beforeunload', onUnload, { signal: stop.signal });
    return () => stop.abort();
  }, [question]);
}
