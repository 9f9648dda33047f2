import { countdown } from './countdown';

/** Stops waiting for `work` after a time, as `countdown` counts it. It does not stop the work. */
export function within<T>(milliseconds: number, what: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = countdown(milliseconds, () =>
      reject(new Error(`${what} did not answer within ${milliseconds / 1000} seconds.`)),
    );
    void work.then(resolve, reject).finally(cancel);
  });
}
