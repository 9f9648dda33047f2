const BEAT = 250;

/**
 * Stops waiting for `work` after a time. It does not stop the work. Time is counted in beats of a timer, so that a
 * process which was itself busy or suspended does not blame the other side.
 */
export async function within<T>(milliseconds: number, what: string, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise<never>((_, reject) => {
    let left = milliseconds;
    timer = setInterval(() => {
      if ((left -= BEAT) <= 0) reject(new Error(`${what} did not answer within ${milliseconds / 1000} seconds.`));
    }, BEAT);
  });
  return Promise.race([work, limit]).finally(() => clearInterval(timer));
}
