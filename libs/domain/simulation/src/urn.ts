/** Gives out each item once. Applicants use it in turn, and refilling costs nothing however long the list is. */
export class Urn<T> {
  left: number;
  private turn = 1;
  /** By item: the last turn in which it was taken. */
  private readonly takenIn: Uint32Array;

  constructor(private readonly items: readonly T[]) {
    this.left = items.length;
    this.takenIn = new Uint32Array(items.length);
  }

  refill(): this {
    this.left = this.items.length;
    this.turn++;
    return this;
  }

  /** The item at this fraction of the way down the list or, if that is gone, the next that is left. */
  take(depth: number): T {
    let place = Math.floor(depth * this.items.length);
    while (this.takenIn[place] === this.turn) place = (place + 1) % this.items.length;
    this.takenIn[place] = this.turn;
    this.left--;
    return this.items[place]!;
  }
}
