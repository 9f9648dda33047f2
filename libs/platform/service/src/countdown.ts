const STEP = 250;

/**
 * A timer that runs only while this process does. An ordinary one ends as soon as a suspended or busy process goes on,
 * before that has read the answers that came meanwhile. Returns a way to cancel it.
 */
export function countdown(milliseconds: number, onEnd: () => void): () => void {
  let left = milliseconds;
  const timer = setInterval(() => {
    if ((left -= STEP) > 0) return;
    clearInterval(timer);
    onEnd();
  }, STEP);
  return () => clearInterval(timer);
}
