/** Past these, only a few rows are looked at, in case the file is sorted. */
const FIRST_ROWS = 20_000;
const ONE_IN = 61;
const MOST_VALUES = 40;

/** The first few different texts of each column, by which a reader can tell what an unknown one may be. */
export class Samples {
  private readonly columns: Set<string>[];
  private rows = 0;

  constructor(width: number) {
    this.columns = Array.from({ length: width }, () => new Set());
  }

  add(cells: readonly string[]): void {
    if (++this.rows > FIRST_ROWS && this.rows % ONE_IN !== 0) return;
    const width = Math.min(cells.length, this.columns.length);
    for (let at = 0; at < width; at++)
      if (cells[at] !== '' && this.columns[at]!.size < MOST_VALUES) this.columns[at]!.add(cells[at]!);
  }

  hasFew(column: number): boolean {
    return (this.columns[column]?.size ?? 0) < MOST_VALUES;
  }

  of(column: number): string[] {
    return [...(this.columns[column] ?? [])];
  }
}
