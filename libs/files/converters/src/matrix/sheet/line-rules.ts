import { type GridRow, type Header, mapKey, type MapRule, Reach, type Source } from '@avantan/tables';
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

export function linesRule(header: Header, first: number, last: number, meaning: string): string {
  return header.mapRule(first === last ? `line ${first}` : `lines ${first}-${last}`, meaning);
}

/** The map's rules about values in this column, by the value's key. */
export function valueRules(header: Header, column: number): Map<string, MapRule> {
  const subjects = ['*', header.written[column] ?? '', `column ${column + 1}`].map(mapKey);
  return new Map(
    (header.mapped?.rules ?? []).flatMap((rule) =>
      rule.form === 'value' && subjects.includes(mapKey(rule.column)) ? [[mapKey(rule.value), rule] as const] : [],
    ),
  );
}

/** `Year=2024 is ignored` leaves out the rows that have that value. In a column of seats, it only blanks the cell. */
export function withoutIgnored(
  header: Header,
  rows: readonly GridRow[],
  holdsSeats: (column: number) => boolean,
): GridRow[] {
  const filters = [...header.written.keys()].flatMap((column) => {
    const rules = [...valueRules(header, column)].filter(
      ([, rule]) => rule.column !== '*' && has(termsMeant(rule) ?? [], 'ignored'),
    );
    return rules.length > 0 && !holdsSeats(column) ? [{ column, values: new Set(rules.map(([value]) => value)) }] : [];
  });
  return rows.filter(({ cells }) => {
    const isIgnored = filters.some(({ column, values }) => values.has(mapKey(cells[column] ?? '')));
    // For the map to see that its rule was of use.
    if (isIgnored) header.mapped!.apply(cells);
    return !isIgnored;
  });
}
