/** A token can send at once what its rate would allow in this many milliseconds. */
const BURST = 20_000;

/** Holds each token to so many requests a second. An address is never counted: a whole town can share one. */
export class Rates {
  /** When each token will have paid for what it has sent. One that has paid is forgotten. */
  private readonly paidAt = new Map<string, number>();
  private sweptAt = 0;

  /** `now` is in milliseconds. A request that is refused is not counted. */
  allows(tokenId: string, perSecond: number, now: number): boolean {
    if (now - this.sweptAt > BURST) this.sweep(now);
    const paidAt = Math.max(this.paidAt.get(tokenId) ?? now, now);
    if (paidAt - now >= BURST) return false;
    this.paidAt.set(tokenId, paidAt + 1000 / perSecond);
    return true;
  }

  private sweep(now: number): void {
    for (const [tokenId, paidAt] of this.paidAt) if (paidAt <= now) this.paidAt.delete(tokenId);
    this.sweptAt = now;
  }
}
