import { counted, type Problems, quote, type Report } from '@avantan/market';
import type { Findings } from '../findings';
import { type FileLimit, TOP_ROWS } from '../limits';
import type { Source } from '../source';
import { belowData, Clutter } from './clutter';
import { type GridRow, headerAmong, type OnCells } from './grid';
import { ABSENT, Header } from './header';
import { problemsIn, readGrid } from './read-grid';
import { Row } from './row';
import type { Glossary } from './usual-names';

/** What was read from a file, and a way to blame an entry's line for a fault found later. */
export interface Entries<T> {
  readonly entries: T[];
  readonly report: Report;
}

export function reportAtLines(source: Source, lines: readonly number[], problems: Problems): Report {
  return (index, message) => problems.add(`${source.name}:${lines[index]}: ${message}`);
}

/** A kind of table. */
export interface Layout {
  /** What a map calls such a file. */
  readonly kind: string;
  readonly limit: FileLimit;
  readonly glossary: Glossary;
  /** The columns by which its header is known, each `ABSENT` if this row lacks it. Every row fills the first. */
  keys(header: Header): readonly number[];
  /** Its other reader, the scanner, does not see the columns that `begin` ignores, so no rule may rest on them. */
  readonly isScanned?: boolean;
  /** Finds the columns, and returns what to do with each row. */
  begin(header: Header): (row: Row) => void;
  /** Judges what only all the rows together can show. */
  end?(header: Header): void;
}

/**
 * Finds a file's header, hands on the rows below it that belong to the table, and returns the header. Undefined, with the
 * cause in `findings`, if it fell short. `read` can give the file's rows in a faster way: it returns how many it kept back.
 */
export async function readTable(
  source: Source,
  findings: Findings,
  layout: Layout,
  read?: (onCells: OnCells) => number,
): Promise<Header | undefined> {
  const headerOf = (cells: readonly string[], place = ''): Header =>
    new Header(cells, place, layout.glossary, { kind: layout.kind, map: source.map });
  const fit = (cells: readonly string[]): number => shareFound(layout.keys(headerOf(cells)));
  const top: GridRow[] = [];
  const skipped = { count: 0, first: '' };
  let [header, onBody, rows] = [undefined as Header | undefined, undefined as OnCells | undefined, 0];

  const begin = (): void => {
    const at = headerAmong(top, fit);
    header = headerOf(top[at]!.cells, `${source.name}:${top[at]!.line}`);
    const onRow = layout.begin(header);
    const row = new Row(source, header, findings.problems);
    const clutter = clutterUnder(header, layout, top.slice(0, at));

    const [key = ABSENT] = layout.keys(header);
    const skippedKeys = new Set<string>();
    findings.skipped.set(layout.kind, skippedKeys);
    onBody = (cells, line, marks) => {
      const kind = source.isVerbatim ? undefined : clutter.kindOf(cells);
      if (kind === undefined) {
        if (!row.load(cells, line, marks)) return void (row.isSkipped && skippedKeys.add(row.text(key)));
        rows++;
        onRow(row);
      } else if (kind !== 'furniture' && skipped.count++ === 0) {
        const what = kind === 'sum' ? 'a row of sums' : 'a note';
        skipped.first = `${source.name}:${line}: ${quote(clutter.labelOf(cells))} is skipped as ${what}`;
      }
    };
    for (const { cells, line, marks } of top.slice(at + 1)) onBody(cells, line, marks);
  };
  const onCells: OnCells = (cells, line, marks) => {
    if (onBody) onBody(cells, line, marks);
    else if (top.push({ cells, line, marks }) === TOP_ROWS || fit(cells) === 1) begin();
  };

  try {
    const keptBack = read?.(onCells) ?? 0;
    if (!read) await readGrid(source, { fit, limit: layout.limit, kind: layout.kind }, findings, onCells);
    if (!onBody && top.length > 0) begin();
    rows += keptBack;
    if (header) layout.end?.(header);
  } catch (error) {
    for (const problem of problemsIn(error, source)) findings.problems.add(problem);
    return undefined;
  }
  if (!header) findings.problems.add(`${source.name}: the file is empty. It needs at least a header row.`);
  else findings.readings.push({ file: source.name, kind: layout.kind, rows, columns: header.finish() });
  if (skipped.count > 0)
    findings.warnings.push(
      `${skipped.first}${skipped.count > 1 ? `, with ${counted(skipped.count - 1, 'more row')} like it` : ''}.`,
    );
  return header;
}

/** Refuses a header that would cost the table a row: one that is below a row, or is one itself. */
function clutterUnder(header: Header, layout: Layout, above: readonly GridRow[]): Clutter {
  const keys = layout.keys(header);
  const clutter = new Clutter(header, keys, above, new Set(layout.isScanned ? header.ignored() : []));
  const stray = above.find(({ cells }) => clutter.isData(cells));
  if (stray) header.refuse(belowData(stray));
  const isByPlace = keys.every((column) => column === ABSENT || header.isMapped(column));
  if (isByPlace && /\d{3}|^\d+$/.test(header.written[keys[0]!] ?? '') && clutter.isData(header.written))
    header.refuse('this looks like a row of the table, not its header. Add a row above it that names the columns.');
  return clutter;
}

export function shareFound(columns: readonly number[]): number {
  return columns.filter((column) => column !== ABSENT).length / columns.length;
}
