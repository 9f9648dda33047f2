/** The start of a list that could be too long to send or to read. */
export interface Listing<T> {
  /** Of the whole list. */
  readonly count: number;
  readonly first: readonly T[];
}

const MOST_CHANGES = 100;

/** Keeps the largest of what it is given, and counts the rest. Of equals, the earlier comes first. */
export class Largest<T> {
  private kept: { readonly item: T; readonly size: number }[] = [];
  private count = 0;

  add(item: T, size: number): void {
    this.count++;
    if (this.kept.push({ item, size }) === 10 * MOST_CHANGES) this.trim();
  }

  listing(): Listing<T> {
    this.trim();
    return { count: this.count, first: this.kept.map(({ item }) => item) };
  }

  private trim(): void {
    this.kept = this.kept.sort((one, other) => other.size - one.size).slice(0, MOST_CHANGES);
  }
}
