import { type Applicant, isSameCategory, OPEN, rankColumn, rankOn, type RollEntry, tidyType } from '@avantan/market';
import { ABSENT } from './header';
import { type Entries, type Findings, readTable, reportAtLines } from './read-table';
import type { Source } from './source';
import type { Rows } from './write-csv';

export interface Roll extends Entries<RollEntry> {
  /** Those that have a column. */
  readonly meritLists: readonly string[];
  /** As `file:line`. */
  readonly placeOf: (index: number) => string;
}

/** Checks each cell's form. What depends on the seats and on other applicants is for `checkRoll`. */
export async function readRoll(source: Source, { problems, warnings }: Findings): Promise<Roll | undefined> {
  const entries: RollEntry[] = [];
  const lines: number[] = [];
  const meritLists: string[] = [];

  const isWhole = await readTable(source, problems, (header) => {
    const [id] = header.required('applicant');
    const category = header.optional('category');
    const horizontal = header.optional('horizontal');
    const tags = header.optional('tags');
    const ranks = header.matching(/^rank\s*(?::(.*))?$/is, (list) => list.toLowerCase());
    meritLists.push(...ranks.map(({ suffix }) => suffix.toLowerCase()));
    warnings.push(...header.nearMisses(['applicant', 'rank', 'rank:', 'category', 'horizontal', 'tags']));

    return (row) => {
      const places = ranks.map(({ index }) => (row.text(index) === '' ? null : (row.whole(index, 1) ?? null)));
      lines.push(row.line);
      entries.push({
        id: row.text(id),
        ranks: Object.fromEntries(meritLists.map((list, at) => [list, places[at] ?? null])),
        ...(category !== ABSENT && { category: disclosed(row.text(category)) }),
        ...(horizontal !== ABSENT && { horizontal: row.list(horizontal).map(tidyType) }),
        ...(tags !== ABSENT && { tags: row.list(tags) }),
      });
    };
  });
  const placeOf = (index: number): string => `${source.name}:${lines[index]}`;
  return isWhole ? { entries, meritLists, placeOf, report: reportAtLines(source, lines, problems) } : undefined;
}

function disclosed(cell: string): string | null {
  return cell === '' || isSameCategory(cell, OPEN) ? null : cell;
}

export function* applicantRows(applicants: Iterable<Applicant>, meritLists: readonly string[]): Rows {
  yield ['applicant', ...meritLists.map(rankColumn), 'category', 'horizontal', 'tags'];
  for (const applicant of applicants) {
    const ranks = meritLists.map((list) => rankOn(applicant, list) ?? null);
    yield [applicant.id, ...ranks, applicant.category, applicant.horizontal.join(';'), applicant.tags.join(';')];
  }
}
