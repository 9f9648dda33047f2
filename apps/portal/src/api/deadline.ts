/** In milliseconds, as are the rest. The server answers or refuses an ordinary request within 15 s. */
export const LONGEST_SILENCE = 20_000;
const LONGEST_PROBE = 30_000;
const LONGEST_WORK = 60 * 60_000;

/** Aborts a request of which nothing is heard. A long answer on a slow line is never cut while it keeps coming. */
export class Deadline {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private timer?: ReturnType<typeof setTimeout>;

  /** `isLong` is for work that can take minutes in silence. That is waited for while the server answers anything else. */
  constructor(private readonly isLong: boolean) {
    this.renew();
  }

  renew(left = this.isLong ? LONGEST_WORK : LONGEST_SILENCE): void {
    this.end();
    const timer = setTimeout(() => {
      void Promise.resolve(left <= LONGEST_SILENCE || isServerSilent()).then((isOver) => {
        if (this.timer !== timer) return;
        if (isOver) this.controller.abort();
        else this.renew(left - LONGEST_SILENCE);
      });
    }, LONGEST_SILENCE);
    this.timer = timer;
  }

  end(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}

/** Any other failure proves nothing: a server that is stopping takes no connection, and still finishes its work. */
async function isServerSilent(): Promise<boolean> {
  const signal = AbortSignal.timeout(LONGEST_PROBE);
  await fetch('/graphql?query={__typename}', { cache: 'no-store', signal }).catch(() => undefined);
  return signal.aborted;
}
