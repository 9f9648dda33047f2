const BEAT = 250;
const LONGEST_SLEEP = 5000;
const WAKING = 1000;

/** What a process reads on waking from a freeze was sent long before, by callers who may have gone on without it. */
export class Wakefulness {
  private beatAt = performance.now();
  private wokeAt = -Infinity;

  constructor() {
    setInterval(() => this.beat(), BEAT).unref();
  }

  get hasJustWoken(): boolean {
    return this.beat() - this.wokeAt < WAKING;
  }

  private beat(): number {
    const now = performance.now();
    if (now - this.beatAt > LONGEST_SLEEP) this.wokeAt = now;
    return (this.beatAt = now);
  }
}
