import { mapKey, type MapRule, SKIPPED } from './map-rule';
import { type Mapping, Reach } from './mapping';
import type { Statement } from './statement';

type ValueRule = Extract<MapRule, { form: 'value' }>;

/** A statement that a value of the map made, and the column of that value. */
export type Said = Statement & { readonly column: number };

/** A map, laid over one header. */
export class MappedColumns {
  /** The header as readers see it: with the map's names, and then a column for each `every`. Empty where set aside. */
  readonly cells: string[];
  readonly rules: readonly MapRule[];
  private readonly renames = new Map<number, MapRule>();
  private readonly constants: string[] = [];
  private readonly values = new Map<number, Map<string, ValueRule>>();
  private readonly met = new Map<ValueRule, Set<number>>();

  constructor(
    private readonly written: readonly string[],
    private readonly map: Mapping,
    file: string,
  ) {
    this.rules = map.rulesFor(file);
    this.cells = [...written];
    const everies = new Map<string, MapRule>();
    for (const rule of this.rules) {
      if (rule.form === 'every') everies.set(mapKey(rule.column), rule);
      else for (const column of this.columnsOf(rule)) this.add(rule, column);
    }
    for (const [column, { meaning }] of this.renames) this.cells[column] = meaning;
    for (const rule of everies.values()) {
      this.renames.set(this.cells.push(rule.column) - 1, rule);
      this.constants.push(rule.meaning);
    }
    const given = new Set([...this.renames.keys()].map((column) => mapKey(this.cells[column]!)));
    written.forEach((name, column) => {
      if (!this.renames.has(column) && given.has(mapKey(name))) this.cells[column] = '';
    });
  }

  isNamed(column: number): boolean {
    return this.renames.has(column) || this.cells[column] !== this.written[column];
  }

  /** Whether the column picks the rows that count. */
  skipsBy(column: number): boolean {
    return [...(this.values.get(column)?.values() ?? [])].some(({ meaning }) => meaning === SKIPPED);
  }

  hasValues(column: number): boolean {
    return this.values.has(column);
  }

  /** All that the map's values can say in this column. */
  statementsOf(column: number): Statement[] {
    return [...(this.values.get(column)?.values() ?? [])].flatMap(({ statements }) => statements ?? []);
  }

  /** Undefined for a row that the map skips. */
  apply(row: readonly string[]): { cells: readonly string[]; said: readonly Said[] } | undefined {
    const cells = this.written.map((_, column) => row[column] ?? '').concat(this.constants);
    const said: Said[] = [];
    for (const [column, rules] of this.values) {
      const rule = rules.get(mapKey(cells[column]!));
      if (!rule) continue;
      this.met.set(rule, (this.met.get(rule) ?? new Set<number>()).add(column));
      if (rule.meaning === SKIPPED) return undefined;
      if (rule.statements) said.push(...rule.statements.map(({ kind, name }) => ({ kind, name, column })));
      else cells[column] = rule.meaning;
    }
    return { cells, said };
  }

  /** Tells the map what became of each rule, once the file is read. */
  settle(isTaken: (column: number) => boolean): void {
    for (const rule of this.rules) {
      const columns =
        rule.form === 'every'
          ? [...this.renames].flatMap(([column, other]) => (other === rule ? [column] : []))
          : this.columnsOf(rule);
      const reached = rule.form === 'value' ? [...(this.met.get(rule) ?? [])] : columns;
      const isUsed = reached.some((column) => ['', SKIPPED].includes(rule.meaning) || isTaken(column));
      const idle = reached.length > 0 ? Reach.Unread : columns.length > 0 ? Reach.Column : Reach.None;
      this.map.note(rule, isUsed ? Reach.Used : idle);
    }
  }

  private add(rule: MapRule, column: number): void {
    if (rule.form !== 'value') return void this.renames.set(column, rule);
    this.values.set(column, (this.values.get(column) ?? new Map<string, ValueRule>()).set(mapKey(rule.value), rule));
  }

  private columnsOf({ form, column }: MapRule): number[] {
    const [key, all] = [mapKey(column), [...this.written.keys()]];
    if (form === 'value' && key === '*') return all;
    const named = all.filter((at) => mapKey(this.written[at]!) === key);
    // A title has one cell, and must not pass for the header by having a first column.
    const canCount = named.length === 0 && this.written.filter(Boolean).length > 1;
    return canCount ? all.filter((at) => key === `column ${at + 1}`) : named;
  }
}
