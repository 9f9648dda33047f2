import { type GridRow, type Header, type MapRule, Reach, type Source } from '@avantan/tables';
import { termsMeant } from '../labels/lexicon';
import { has, type Terms } from '../labels/terms';

/** The rows of one table, and what the map says of all its seats. */
export interface Table {
  readonly rows: readonly GridRow[];
  readonly terms: Terms;
}

const LINES = /^lines? (\d{1,9})(?: ?[-–] ?(\d{1,9}))?$/i;

/** `lines 9-10 is ignored` leaves rows out, and `lines 15-23 is pool:B` makes them a table with a header of its own. */
export function tablesIn(rows: readonly GridRow[], { map }: Source): Table[] {
  const ranges = (map?.rulesFor('seats') ?? []).flatMap((rule) => {
    const [, first, last = first] = (rule.form === 'column' && LINES.exec(rule.column)) || [];
    const terms = first && termsMeant(rule);
    return terms ? [{ rule, terms, first: Number(first), last: Number(last) }] : [];
  });
  ranges.sort((one, other) => one.last - one.first - (other.last - other.first));

  const tables = new Map<MapRule | undefined, { rows: GridRow[]; terms: Terms }>();
  for (const row of rows) {
    const { rule, terms = [] } = ranges.find(({ first, last }) => first <= row.line && row.line <= last) ?? {};
    if (rule) map!.note(rule, Reach.Used);
    if (!has(terms, 'ignored')) (tables.get(rule) ?? tables.set(rule, { rows: [], terms }).get(rule)!).rows.push(row);
  }
  return [...tables.values()];
}

export function hasLineRules({ map }: Source): boolean {
  return map?.rulesFor('seats').some(({ form, column }) => form === 'column' && LINES.test(column)) ?? false;
}

export function linesRule(header: Header, first: number, last: number, meaning: string): string {
  return header.mapRule(first === last ? `line ${first}` : `lines ${first}-${last}`, meaning);
}
