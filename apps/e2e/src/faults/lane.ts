/** When one caller's saves were sent and acknowledged. */
export class Lane {
  /** Set when she is told that the window has closed, which is as good an answer as a receipt. */
  endedAt?: number;
  readonly saves: { sentAt: number; cameAt: number }[] = [];

  hasSavedSince(instant: number) {
    return this.endedAt !== undefined || (this.saves.at(-1)?.sentAt ?? 0) >= instant;
  }

  /** The longest that she has gone, from `instant` on, without the receipt of a save that was sent after it. */
  longestStall(instant: number) {
    const receipts = this.saves.filter(({ sentAt }) => sentAt >= instant).map(({ cameAt }) => cameAt);
    const times = [instant, ...receipts, this.endedAt ?? Date.now()];
    return Math.max(0, ...times.slice(1).map((time, at) => time - times[at]!));
  }
}
