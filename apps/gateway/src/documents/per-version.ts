import type { Counselling } from '@avantan/counselling';

/** Keeps what is made from a counselling for as long as that stays as it is. A failure is not kept. */
export class PerVersion<Made> {
  /** The store gives the same object until its history changes. A version alone could come again after a rewind. */
  private readonly kept = new WeakMap<Counselling, Map<string, Promise<Made>>>();

  of(counselling: Counselling, name: string, make: () => Promise<Made>): Promise<Made> {
    const kept = this.kept.get(counselling) ?? this.kept.set(counselling, new Map()).get(counselling)!;
    if (!kept.has(name)) {
      kept.set(name, make());
      kept.get(name)!.catch(() => kept.delete(name));
    }
    return kept.get(name)!;
  }
}
