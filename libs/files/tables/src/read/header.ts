import { counted, didYouMean, InputError, quote } from '@avantan/market';
import { type Glossary, type UsualNames, wordsOf } from './usual-names';

/** A column whose name carries a value, such as `reserve:PwD`. */
export interface NamedColumn {
  readonly index: number;
  readonly suffix: string;
}

/** The index of a column that the file leaves out. Its cells read as blank. */
export const ABSENT = -1;

/** No column of ours has a longer name, so that no pattern need meet a longer text. */
const LONGEST_NAME = 300;

/** The row that names a table's columns. Names ignore letter case, and treat spaces and underscores alike. */
export class Header {
  /** Each name as `wordsOf` gives it. */
  readonly words: readonly string[];
  private readonly names: readonly string[];
  private readonly taken = new Set<number>();

  constructor(
    readonly cells: readonly string[],
    readonly place: string,
    private readonly glossary: Glossary,
  ) {
    this.names = cells.map((cell) => cell.toLowerCase().replace(/[\s_]+/g, '_'));
    this.words = cells.map((cell) => (cell.length > LONGEST_NAME ? '' : wordsOf(cell)));
  }

  /** The columns that have this name or, failing that, the surest of its usual names. It judges nothing. */
  find(name: string, usual: UsualNames = this.glossary.usual[name] ?? []): number[] {
    let found = indexesOf(this.names, (other) => other === name);
    for (const pattern of usual) if (found.length === 0) found = indexesOf(this.words, (words) => pattern.test(words));
    return found;
  }

  first(name: string, usual?: UsualNames): number {
    return this.find(name, usual)[0] ?? ABSENT;
  }

  optional(name: string, usual?: UsualNames): number {
    const [index = ABSENT, other] = this.find(name, usual);
    if (other === undefined) return this.take(index);
    if (this.names[index] === name) this.refuse(`column ${quote(name)} appears twice. Keep one.`);
    const both = `${quote(this.nameOf(index))} and ${quote(this.nameOf(other))}`;
    return this.refuse(`columns ${both} could each be the ${name}. Name the right one ${quote(name)}.`);
  }

  required<const Names extends readonly string[]>(...names: Names): { [Key in keyof Names]: number } {
    const indexes = names.map((name) => this.optional(name, this.glossary.ifRequired[name]));
    const missing = names.filter((_, at) => indexes[at] === ABSENT);
    if (missing.length > 0) this.refuse(...missing.map((name) => this.lacks(name)));
    return indexes as { [Key in keyof Names]: number };
  }

  /** Where the columns that `required` would ask for are. */
  firsts(...names: string[]): number[] {
    return names.map((name) => this.first(name, this.glossary.ifRequired[name]));
  }

  /** The columns that match `pattern`, whose one group is the suffix. Two suffixes with one key are an error. */
  matching(pattern: RegExp, keyOf: (suffix: string) => string): NamedColumn[] {
    const columns = new Map<string, NamedColumn>();
    this.cells.forEach((cell, index) => {
      const match = pattern.exec(cell);
      if (!match) return;
      const suffix = match[1]?.trim() ?? '';
      if (columns.has(keyOf(suffix))) this.refuse(`column ${quote(cell)} appears twice. Keep one.`);
      columns.set(keyOf(suffix), { index: this.take(index), suffix });
    });
    return [...columns.values()];
  }

  /** Notes that a column is read. */
  take(index: number): number {
    this.taken.add(index);
    return index;
  }

  /** The columns that nobody has asked for. */
  ignored(): number[] {
    return indexesOf(this.cells, (_, index) => !this.taken.has(index));
  }

  /**
   * Unknown columns are ignored, so a slip in the name of an optional one would change seats unseen.
   * Returns a warning for each column whose name is close to one of `known`.
   */
  nearMisses(known: readonly string[]): string[] {
    const absent = known.filter((name) => !this.names.includes(name));
    return this.ignored().flatMap((index) => {
      const name = this.names[index]!;
      const [stem = '', suffix] = name.split(':');
      const prefix =
        suffix === undefined &&
        known.find((other) => other.endsWith(':') && other !== `${name}:` && name.startsWith(other.slice(0, -1)));
      if (prefix) return [`${this.ignores(index)} To use it, start its name with ${quote(prefix)}.`];
      const hint = known.includes(suffix === undefined ? stem : `${stem}:`) ? '' : didYouMean(stem, absent);
      return hint ? [this.ignores(index) + hint] : [];
    });
  }

  ignores(column: number): string {
    return `${this.place}: column ${quote(this.cells[column]!)} is ignored.`;
  }

  /** For messages, which keep to one line. */
  nameOf(column: number): string {
    return this.cells[column]!.replace(/\s+/g, ' ');
  }

  lacks(name: string): string {
    return `there is no column ${quote(name)}. ${this.describe()}`;
  }

  describe(): string {
    return `A row must name the columns; this one has ${counted(this.cells.length, 'cell')}: ${quote(this.cells.join(', '))}.`;
  }

  refuse(...messages: string[]): never {
    throw new InputError(messages.map((message) => `${this.place}: ${message}`));
  }
}

function indexesOf(texts: readonly string[], test: (text: string, index: number) => boolean): number[] {
  const indexes: number[] = [];
  texts.forEach((text, index) => test(text, index) && indexes.push(index));
  return indexes;
}
