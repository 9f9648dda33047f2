/** Gives out each item once, without copying the list, which many applicants share. */
export class Urn<T> {
  left: number;
  private readonly taken: Uint8Array;

  constructor(private readonly items: readonly T[]) {
    this.left = items.length;
    this.taken = new Uint8Array(items.length);
  }

  /** The item at this fraction of the way down the list or, if that is gone, the next that is left. */
  take(depth: number): T {
    let place = Math.floor(depth * this.items.length);
    while (this.taken[place]) place = (place + 1) % this.items.length;
    this.taken[place] = 1;
    this.left--;
    return this.items[place]!;
  }
}
