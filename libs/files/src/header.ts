import { counted, didYouMean, InputError, quote } from '@avantan/market';

/** A column whose name carries a value, such as `reserve:PwD`. */
export interface NamedColumn {
  readonly index: number;
  readonly suffix: string;
}

/** The index of a column that the file leaves out. Its cells read as blank. */
export const ABSENT = -1;

/** A file's first row. Names ignore letter case, and treat spaces and underscores alike. */
export class Header {
  private readonly names: readonly string[];

  constructor(
    readonly cells: readonly string[],
    readonly place: string,
  ) {
    this.names = cells.map((cell) => cell.toLowerCase().replace(/[\s_]+/g, '_'));
  }

  optional(name: string): number {
    const index = this.names.indexOf(name);
    if (index !== this.names.lastIndexOf(name)) this.refuse(`column ${quote(name)} appears twice. Keep one.`);
    return index;
  }

  required<const Names extends readonly string[]>(...names: Names): { [Key in keyof Names]: number } {
    const missing = names.filter((name) => this.optional(name) === ABSENT);
    if (missing.length > 0) this.refuse(...missing.map((name) => this.lacks(name)));
    return names.map((name) => this.optional(name)) as { [Key in keyof Names]: number };
  }

  /** The columns that match `pattern`, whose one group is the suffix. Two suffixes with one key are an error. */
  matching(pattern: RegExp, keyOf: (suffix: string) => string): NamedColumn[] {
    const columns = new Map<string, NamedColumn>();
    this.cells.forEach((cell, index) => {
      const match = pattern.exec(cell);
      if (!match) return;
      const suffix = match[1]?.trim() ?? '';
      if (columns.has(keyOf(suffix))) this.refuse(`column ${quote(cell)} appears twice. Keep one.`);
      columns.set(keyOf(suffix), { index, suffix });
    });
    return [...columns.values()];
  }

  /**
   * Unknown columns are ignored, so a slip in the name of an optional one would change seats unseen.
   * Returns a warning for each column whose name is close to one of `known`.
   */
  nearMisses(known: readonly string[]): string[] {
    const absent = known.filter((name) => !this.names.includes(name));
    return this.names.flatMap((name, index) => {
      const [stem = '', suffix] = name.split(':');
      const prefix =
        suffix === undefined &&
        known.find((other) => other.endsWith(':') && other !== `${name}:` && name.startsWith(other.slice(0, -1)));
      if (prefix)
        return [
          `${this.place}: column ${quote(this.cells[index]!)} is ignored. To use it, start its name with ${quote(prefix)}.`,
        ];
      const hint = known.includes(suffix === undefined ? stem : `${stem}:`) ? '' : didYouMean(stem, absent);
      return hint ? [`${this.place}: column ${quote(this.cells[index]!)} is ignored.${hint}`] : [];
    });
  }

  /** For messages, which keep to one line. */
  nameOf(column: number): string {
    return this.cells[column]!.replace(/\s+/g, ' ');
  }

  lacks(name: string): string {
    return `there is no column ${quote(name)}. ${this.describe()}`;
  }

  describe(): string {
    return `The first row must name the columns; it has ${counted(this.cells.length, 'cell')}: ${quote(this.cells.join(', '))}.`;
  }

  /** Names the cause when the first row cannot begin a table, which a list of missing columns would not. */
  expectTable(): void {
    const filled = this.cells.filter((cell) => cell !== '');
    const text = filled.join(',');
    if (/^sep=.?$/i.test(text))
      this.refuse(`${quote(text)} is not a header. Delete this line, and separate columns with commas.`);
    const separator = [';', '\t', '|'].find((sign) => text.split(sign).length > filled.length);
    if (separator) this.refuse(`the columns are separated by ${quote(separator)}. Save the file with commas.`);
    if (filled.length === 1 && !this.names.includes('applicant'))
      this.refuse(`${quote(text)} is alone in the first row. Delete any title above the table.`);
  }

  isRepeatedIn(cells: readonly string[]): boolean {
    return this.cells.every((name, index) => name === (cells[index] ?? ''));
  }

  refuse(...messages: string[]): never {
    throw new InputError(messages.map((message) => `${this.place}: ${message}`));
  }
}
