import {
  categoryOf,
  type Choice,
  type ChoiceTable,
  encodeChoice,
  programmeOf,
  quote,
  type SeatMatrix,
  unknownChoice,
} from '@avantan/market';
import { ChoiceCollector } from './choice-collector';
import { ABSENT, type Header } from './header';
import { type Findings, readTable, type Row } from './read-table';
import { startScan } from './scan/start-scan';
import { takeScan } from './scan/take-scan';
import type { Source } from './source';
import type { Rows } from './write-csv';

export interface ChoiceLists {
  /** By index in the ids that were given. */
  readonly table: ChoiceTable;
  /** The applicants whom the file names, by that index. In the wide form, a row can name one and list nothing. */
  readonly named: readonly number[];
  /** The first line that names an applicant, as `file:line`. */
  readonly placeOf: (applicant: number) => string;
}

type Take = (preference: number | undefined, choice: Choice) => void;

/** Reads the long form, a row for each choice, or the wide form, a row for each applicant. */
export async function readChoices(
  source: Source,
  applicantIds: readonly string[],
  seats: SeatMatrix,
  { problems, warnings }: Findings,
  pendingScan = startScan(source),
): Promise<ChoiceLists> {
  const indexes = new Map<string, number>();
  applicantIds.forEach((id, index) => indexes.set(id, index));
  const collector = new ChoiceCollector(applicantIds.length);
  const strangers = new Set<string>();

  const begin = (header: Header): ((row: Row) => void) => {
    const [id] = header.required('applicant');
    const choicesIn = wideForm(header, warnings) ?? longForm(header);
    warnings.push(...header.nearMisses(['applicant', 'preference', 'programme', 'category']));

    return (row) => {
      const applicant = indexes.get(row.text(id));
      if (applicant !== undefined) collector.name(applicant, row.line);
      else if (!strangers.has(row.text(id))) {
        // One stranger has a hundred rows. Naming her once leaves room for the other problems.
        strangers.add(row.text(id));
        row.report(
          `applicant ${quote(row.text(id))} is not on the roll. Correct the id, or add her to the applicants.`,
        );
      }
      choicesIn(row, (preference, choice) => {
        const code = encodeChoice(choice, seats);
        if (code === undefined) row.report(() => unknownChoice(choice, seats));
        else if (applicant !== undefined && preference !== undefined)
          collector.add(applicant, preference, code, row.line);
      });
    };
  };
  const scan = await pendingScan();
  await readTable(source, problems, begin, scan && ((onCells) => takeScan(scan, indexes, seats, collector, onCells)));

  const { firstLines } = collector;
  const table = collector.toTable(({ applicant, preference, line, earlierLine }) =>
    problems.add(
      () =>
        `${source.name}:${line}: preference ${preference} of applicant ${quote(applicantIds[applicant]!)} ` +
        `is also on line ${earlierLine}. Give each of her choices its own number.`,
    ),
  );
  return {
    table,
    named: [...firstLines.keys()].filter((applicant) => firstLines[applicant] !== 0),
    placeOf: (applicant) => `${source.name}:${firstLines[applicant]}`,
  };
}

function longForm(header: Header): (row: Row, take: Take) => void {
  const [preference, programme] = header.required('preference', 'programme');
  const category = header.optional('category');
  return (row, take) => {
    const id = row.text(programme);
    take(row.whole(preference, 0), row.text(category) === '' ? id : { programme: id, category: row.text(category) });
  };
}

function wideForm(header: Header, warnings: string[]): ((row: Row, take: Take) => void) | undefined {
  if (header.optional('programme') !== ABSENT) return undefined;
  const columns = header.matching(/^choice[\s_-]*(\d{1,9})$/i, (number) => String(Number(number)));
  if (columns.length === 0) return undefined;
  header.cells.forEach((cell, index) => {
    if (!/choice|\d$/i.test(cell) || columns.some((column) => column.index === index)) return;
    warnings.push(`${header.place}: column ${quote(cell)} is ignored. If it holds choices, name it like "choice 3".`);
  });
  return (row, take) => {
    for (const { index, suffix } of columns) if (row.text(index) !== '') take(Number(suffix), row.text(index));
  };
}

export function* choiceRows(lists: Iterable<{ readonly id: string; readonly choices: readonly Choice[] }>): Rows {
  yield ['applicant', 'preference', 'programme', 'category'];
  for (const { id, choices } of lists) {
    let preference = 0;
    for (const choice of choices) yield [id, ++preference, programmeOf(choice), categoryOf(choice)];
  }
}
