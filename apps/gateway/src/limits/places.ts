/** With no more than this many taken, a request starts at once. */
const UNCROWDED = 128;
const STARTS_IN_A_TURN = 4;
/** They take about as long as one request that is served. */
const REFUSALS_FOR_A_START = 8;
const MOST_TURNS_FOR_NEWCOMERS = 64;

/**
 * Bounds the requests under way. In a crowd it starts only a few in each turn of the event loop: Node.js accepts one
 * connection a turn, so long turns would leave newcomers queueing in the kernel, where nothing can refuse them.
 */
export class Places<Holder> {
  private readonly held = new Map<Holder, number>();
  private readonly waiting: [Holder, start: () => void][] = [];
  private taken = 0;
  private refusedInTurn = 0;
  private hasNewcomer = false;
  private turnsGiven = 0;

  takenByOthers(holder: Holder): number {
    return this.taken - (this.held.get(holder) ?? 0);
  }

  noteRefusal(): void {
    if (this.waiting.length > 0) this.refusedInTurn++;
  }

  take(holder: Holder, count: number): void {
    this.taken += count;
    this.held.set(holder, (this.held.get(holder) ?? 0) + count);
  }

  holds(holder: Holder): boolean {
    return this.held.has(holder);
  }

  release(holder: Holder): void {
    this.taken -= this.held.get(holder) ?? 0;
    this.held.delete(holder);
  }

  /** A connection was accepted, so more may be waiting. The next turn starts nothing, and is soon over. */
  noteNewcomer(): void {
    this.hasNewcomer = true;
  }

  /** One who lets her places go before her turn is never started. */
  inTurn(holder: Holder, start: () => void): void {
    if (this.taken <= UNCROWDED) start();
    else if (this.waiting.push([holder, start]) === 1) setImmediate(() => this.turn());
  }

  private turn(): void {
    const givesWay = this.hasNewcomer && this.turnsGiven < MOST_TURNS_FOR_NEWCOMERS;
    this.hasNewcomer = false;
    this.turnsGiven = givesWay ? this.turnsGiven + 1 : 0;
    if (givesWay) return void setImmediate(() => this.turn());

    // However many are refused, half the time goes to serving.
    const next = this.waiting.splice(0, Math.max(STARTS_IN_A_TURN, this.refusedInTurn / REFUSALS_FOR_A_START));
    this.refusedInTurn = 0;
    if (this.waiting.length > 0) setImmediate(() => this.turn());
    for (const [holder, start] of next) if (this.holds(holder)) start();
  }
}
