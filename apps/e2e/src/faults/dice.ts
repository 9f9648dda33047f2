import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** The seed fixes the market, the commands and the plan of faults. It cannot fix how processes interleave. */
export class Dice {
  private readonly generator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    this.generator.jump();
  }

  below(limit: number) {
    return uniformInt(this.generator, 0, limit - 1);
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)]!;
  }

  shuffled<T>(items: readonly T[]) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]!);
  }

  fork() {
    return new Dice(this.below(2 ** 31));
  }
}
