import type { Round } from '@avantan/counselling';

const ROUNDS_KEPT = 4;

/** A result never changes, so what is made of it is made once, and kept for the rounds that were last asked about. */
export class RecentRounds<Made> {
  private readonly kept = new Map<string, Promise<Made>>();

  constructor(private readonly make: (counselling: string, cutOff: number) => Promise<Made>) {}

  of(counselling: string, { cutOff, summary }: Round): Promise<Made> {
    // After a rewind, another result can have the same cut-off.
    const key = `${counselling}/${cutOff}/${summary!.digest}/${summary!.roots?.root}`;
    const made = this.kept.get(key) ?? this.make(counselling, cutOff!);
    this.kept.delete(key);
    this.kept.set(key, made);
    for (const stale of [...this.kept.keys()].slice(0, -ROUNDS_KEPT)) this.kept.delete(stale);
    made.catch(() => this.kept.delete(key));
    return made;
  }
}
