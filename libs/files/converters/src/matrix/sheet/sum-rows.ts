import { counted } from '@avantan/market';

/**
 * Compares the rows that sum others with the rows above them. Sorting or trimming a matrix breaks such sums and
 * leaves its seats right, so a difference is only a warning.
 */
export class SumRows {
  private all = 0;
  private sinceLast = 0;
  private readonly differences: string[] = [];

  constructor(private readonly file: string) {}

  addSeats(count: number): void {
    this.all += count;
    this.sinceLast += count;
  }

  check(stated: number, line: number): void {
    if (stated !== this.sinceLast && stated !== this.all) {
      this.differences.push(
        `${this.file}:${line}: this row sums ${counted(stated, 'seat')}, but those above it hold ${this.sinceLast}.`,
      );
    }
    this.sinceLast = 0;
  }

  warnings(): string[] {
    return firstOfMany(this.differences);
  }
}

export function firstOfMany(differences: readonly string[]): string[] {
  const more = differences.length > 1 ? ` (and ${differences.length - 1} more like it)` : '';
  return differences.slice(0, 1).map((first) => `${first} Look for a missing row${more}.`);
}
