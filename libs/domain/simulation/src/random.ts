import { createHash } from 'node:crypto';
import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

export type Weighted<T> = readonly (readonly [value: T, weight: number])[];

export function sumOf(options: Weighted<unknown>): number {
  return options.reduce((sum, [, weight]) => sum + weight, 0);
}

/** A stream of draws for one purpose. No stream depends on another, so they can be made in any order. */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(seed: string, ...purpose: readonly (string | number)[]) {
    const digest = createHash('sha256')
      .update(JSON.stringify([seed, ...purpose]))
      .digest();
    this.generator = xoroshiro128plusFromState([0, 4, 8, 12].map((at) => digest.readInt32LE(at)));
  }

  /** From 0, and below 1. */
  fraction(): number {
    return uniformFloat32(this.generator);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Nearly normal, with mean 0 and deviation 1, and never beyond 3: a bounded tail keeps every list a sane length. */
  bell(): number {
    return 2 * (this.fraction() + this.fraction() + this.fraction()) - 3;
  }

  pick<T>(options: Weighted<T>): T {
    let left = this.fraction() * sumOf(options);
    return (options.find(([, weight]) => (left -= weight) < 0) ?? options[0]!)[0];
  }
}
