import { counted, didYouMean, InputError, quote } from '@avantan/market';
import type { ColumnReading } from '../findings';
import { isMappable, mapOption } from '../map/map-option';
import { mapKey } from '../map/map-rule';
import { MappedColumns } from '../map/mapped-columns';
import type { Mapping } from '../map/mapping';
import { Samples } from './samples';
import { type Glossary, type UsualNames, wordsOf } from './usual-names';

/** A column whose name carries a value, such as `reserve:PwD`. */
export interface NamedColumn {
  readonly index: number;
  readonly suffix: string;
}

/** Which file a header is of, as a map calls it, and the map. */
export interface MapScope {
  readonly kind?: string;
  readonly map?: Mapping;
}

/** The index of a column that the file leaves out. Its cells read as blank. */
export const ABSENT = -1;

/** No column of ours has a longer name, so that no pattern need meet a longer text. */
const LONGEST_NAME = 300;
/** `category:SC` says what a column states, and is no usual name for the category. */
const STATEMENT = /^[a-z]+:\S/;
const MOST_SHOWN = { names: 20, values: 5, offers: 4 };

/** The row that names a table's columns. Names ignore letter case, and treat spaces and underscores alike. */
export class Header {
  /** The names to read by: those that are `written`, unless the map gives others. */
  readonly cells: readonly string[];
  /** Each of `cells` as `wordsOf` gives it. */
  readonly words: readonly string[];
  readonly mapped?: MappedColumns;
  private readonly names: readonly string[];
  private readonly taken = new Map<number, Pick<ColumnReading, 'takenAs' | 'by'>>();
  private sampled?: Samples;

  constructor(
    readonly written: readonly string[],
    readonly place: string,
    private readonly glossary: Glossary,
    private readonly scope: MapScope = {},
  ) {
    this.mapped = scope.map && new MappedColumns(written, scope.map, scope.kind ?? '');
    this.cells = this.mapped?.cells ?? written;
    this.names = this.cells.map(ownName);
    this.words = this.cells.map((cell) => (cell.length > LONGEST_NAME ? '' : wordsOf(cell)));
  }

  /** Of the rows that have been read. */
  get samples(): Samples {
    return (this.sampled ??= new Samples(this.cells.length));
  }

  /** The columns that have this name or, failing that, the surest of its usual names. It judges nothing. */
  find(name: string, usual: UsualNames = this.glossary.usual[name] ?? []): number[] {
    const own = indexesOf(this.names, (other) => other === name);
    const alike = (patterns: UsualNames): number[][] =>
      patterns.map((pattern) =>
        indexesOf(this.words, (words, at) => pattern.test(words) && !STATEMENT.test(this.cells[at]!)),
      );
    const choices = [...alike(this.glossary.surer?.[name] ?? []), own, ...alike(usual)];
    const stated = [own, ...choices].map((columns) => columns.filter((column) => this.isMapped(column)));
    return [...stated, ...choices].find((columns) => columns.length > 0) ?? [];
  }

  first(name: string, usual?: UsualNames): number {
    return this.find(name, usual)[0] ?? ABSENT;
  }

  optional(name: string, usual?: UsualNames): number {
    const columns = this.find(name, usual);
    return columns.length > 1 ? this.refuseRivals(columns, name) : this.take(columns[0] ?? ABSENT, name);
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
      const twin = columns.get(keyOf(suffix));
      if (twin) this.refuseRivals([twin.index, index], this.cells[twin.index]!.toLowerCase());
      columns.set(keyOf(suffix), { index: this.take(index, cell.replace(/^\w+/, ownName)), suffix });
    });
    return [...columns.values()];
  }

  /** Notes that a column is read, and as what. A guess is one that went by more than the column's name. */
  take(index: number, takenAs: string, isGuess = false): number {
    if (index === ABSENT || this.taken.has(index)) return index;
    const byName = this.names[index] === ownName(takenAs) ? 'name' : 'usual name';
    const isStated = this.isMapped(index) || (byName !== 'name' && this.mapped?.statementsOf(index).length);
    this.taken.set(index, { takenAs, by: isGuess ? 'guess' : isStated ? 'map' : byName });
    return index;
  }

  /** Whether the map says what the column is. */
  isMapped(column: number): boolean {
    return this.mapped?.isNamed(column) ?? false;
  }

  /** The columns that nobody has asked for, but for those that the map sets aside. */
  ignored(): number[] {
    return indexesOf(this.cells, (cell, index) => !this.taken.has(index) && !this.isSetAside(cell, index));
  }

  /** How each column was taken. Call it once the rows are read. */
  finish(): ColumnReading[] {
    this.mapped?.settle((column) => this.taken.has(column));
    return this.cells
      .map((_, column) => ({
        name: this.written[column]?.replace(/\s+/g, ' ') ?? '',
        index: column,
        ...(this.taken.get(column) ?? {
          takenAs: null,
          by: this.isMapped(column) || this.mapped?.skipsBy(column) ? ('map' as const) : null,
        }),
        values: this.samples.of(column).slice(0, MOST_SHOWN.values),
        ...(this.samples.hasFew(column) && { allValues: this.samples.of(column) }),
      }))
      .filter(({ name, takenAs, values }) => name !== '' || takenAs !== null || values.length > 0);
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
    return `${this.place}: column ${quote(this.nameOf(column))} is ignored.`;
  }

  /** For messages, which keep to one line. */
  nameOf(column: number): string {
    return (this.written[column] ?? this.cells[column]!).replace(/\s+/g, ' ');
  }

  /** The option that says what a column is or, with `value`, what that value in it means. */
  mapFor(column: number, meaning: string, value?: string): string {
    const name = this.nameOf(column);
    const isUnique = this.written.filter((other) => mapKey(other) === mapKey(name)).length === 1;
    const subject = isUnique && isMappable(name) ? name : `column ${column + 1}`;
    return this.mapRule(value === undefined ? subject : `${subject}=${value}`, meaning);
  }

  /** The option for any rule about this file, such as one for `every rank`. */
  mapRule(subject: string, meaning: string): string {
    return mapOption(this.scope.kind, subject, meaning);
  }

  /** The options that would make one of `columns` the `name`, the likeliest first. */
  offers(name: string, columns: readonly number[]): string {
    const options = columns.slice(0, MOST_SHOWN.offers).map((column) => this.mapFor(column, name));
    return options.join(' or ') || this.mapRule('COLUMN', name);
  }

  /** The ignored columns whose names suggest that they are the `name`, the likeliest first. */
  likely(name: string): number[] {
    const patterns = this.glossary.likely[name.replace(/:.*/s, '')] ?? [];
    const ignored = this.ignored();
    return [...new Set(patterns.flatMap((pattern) => ignored.filter((column) => pattern.test(this.words[column]!))))];
  }

  lacks(name: string): string {
    const astray = this.mapped?.rules.find(({ form, meaning }) => form === 'column' && ownName(meaning) === name);
    const remedy = astray
      ? `The map gives ${quote(astray.column)}, which is not among them.`
      : `If one is the ${name}, say so: ${this.offers(name, this.likely(name))}.`;
    return `there is no column ${quote(name)}. ${this.describe()} ${remedy}`;
  }

  describe(): string {
    const names = this.written.slice(0, MOST_SHOWN.names).map((_, column) => quote(this.nameOf(column)));
    const more = this.written.length > names.length ? ', …' : '';
    return `A row must name the columns; this one has ${counted(this.written.length, 'cell')}: ${names.join(', ')}${more}.`;
  }

  refuseRivals(columns: readonly number[], name: string): never {
    const [one, other] = columns.map((column) => quote(this.nameOf(column))) as [string, string];
    const fault =
      mapKey(one) === mapKey(other)
        ? `column ${one} appears twice`
        : `columns ${one} and ${other} could each be the ${name}`;
    if (columns.some((column) => this.isMapped(column))) this.refuse(`${fault}, by the map. Let it name only one.`);
    return this.refuse(`${fault}. Say which is meant: ${this.offers(name, columns)}.`);
  }

  refuse(...messages: string[]): never {
    throw new InputError(messages.map((message) => `${this.place}: ${message}`));
  }

  private isSetAside(cell: string, column: number): boolean {
    return this.isMapped(column) ? cell === '' : (this.mapped?.skipsBy(column) ?? false);
  }
}

function ownName(cell: string): string {
  return cell.toLowerCase().replace(/[\s_]+/g, '_');
}

function indexesOf(texts: readonly string[], test: (text: string, index: number) => boolean): number[] {
  const indexes: number[] = [];
  texts.forEach((text, index) => test(text, index) && indexes.push(index));
  return indexes;
}
