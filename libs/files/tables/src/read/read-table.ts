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
  readonly limit: FileLimit;
  readonly glossary: Glossary;
  /** The columns by which its header is known, each `ABSENT` if this row lacks it. Every row fills the first. */
  keys(header: Header): readonly number[];
  /** Its other reader, the scanner, does not see the columns that `begin` ignores, so no rule may rest on them. */
  readonly isScanned?: boolean;
  /** Finds the columns, and returns what to do with each row. */
  begin(header: Header): (row: Row) => void;
}

/**
 * Finds a file's header, and hands on the rows below it that belong to the table. False, with the cause in `findings`,
 * if it fell short. `read` can give the file's rows in a faster way.
 */
export async function readTable(
  source: Source,
  findings: Findings,
  layout: Layout,
  read?: (onCells: OnCells) => void,
): Promise<boolean> {
  const fit = (cells: readonly string[]): number => shareFound(layout.keys(new Header(cells, '', layout.glossary)));
  const top: GridRow[] = [];
  const skipped = { count: 0, first: '' };
  let onBody: OnCells | undefined;

  const begin = (): void => {
    const at = headerAmong(top, fit);
    const header = new Header(top[at]!.cells, `${source.name}:${top[at]!.line}`, layout.glossary);
    const onRow = layout.begin(header);
    const row = new Row(source, header, findings.problems);
    const clutter = new Clutter(
      header,
      layout.keys(header),
      top.slice(0, at),
      new Set(layout.isScanned ? header.ignored() : []),
    );
    const stray = top.slice(0, at).find(({ cells }) => clutter.isData(cells));
    if (stray) header.refuse(belowData(stray));

    onBody = (cells, line, marks) => {
      const kind = source.isVerbatim ? undefined : clutter.kindOf(cells);
      if (kind === undefined) {
        if (row.load(cells, line, marks)) onRow(row);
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
    if (read) read(onCells);
    else await readGrid(source, { fit, limit: layout.limit }, findings, onCells);
    if (!onBody && top.length > 0) begin();
  } catch (error) {
    for (const problem of problemsIn(error, source)) findings.problems.add(problem);
    return false;
  }
  if (top.length === 0) findings.problems.add(`${source.name}: the file is empty. It needs at least a header row.`);
  if (skipped.count > 0)
    findings.warnings.push(
      `${skipped.first}${skipped.count > 1 ? `, with ${counted(skipped.count - 1, 'more row')} like it` : ''}.`,
    );
  return top.length > 0;
}

export function shareFound(columns: readonly number[]): number {
  return columns.filter((column) => column !== ABSENT).length / columns.length;
}
