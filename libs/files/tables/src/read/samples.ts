/** A category or a claim shows among the first few applicants of any roll that has a column for it. */
const MOST_ROWS = 1000;
const MOST_VALUES = 40;

/** The first few different texts of each column, by which a reader can tell what an unknown one may be. */
export class Samples {
  private readonly columns: Set<string>[];
  private rows = 0;

  constructor(width: number) {
    this.columns = Array.from({ length: width }, () => new Set());
  }

  add(cells: readonly string[]): void {
    if (this.rows === MOST_ROWS) return;
    this.rows++;
    const width = Math.min(cells.length, this.columns.length);
    for (let at = 0; at < width; at++)
      if (cells[at] !== '' && this.columns[at]!.size < MOST_VALUES) this.columns[at]!.add(cells[at]!);
  }

  of(column: number): string[] {
    return [...(this.columns[column] ?? [])];
  }
}
