import {
  categoryOf,
  type Choice,
  type ChoiceTable,
  encodeChoice,
  MOST_CHOICES,
  programmeOf,
  quote,
  type SeatMatrix,
  unknownCategory,
} from '@avantan/market';
import {
  ABSENT,
  type Findings,
  type Header,
  KnownIds,
  overLimit,
  readTable,
  type Row,
  type Rows,
  type Source,
} from '@avantan/tables';
import { MARKET_GLOSSARY } from '../glossary';
import { CHOICES_LIMIT } from '../limits';
import { ProgrammeCells } from '../programmes/programme-cells';
import { type Found, ProgrammeFinder } from '../programmes/programme-finder';
import { ChoiceCollector } from './choice-collector';
import type { ChoiceForm } from './choice-form';
import { formOf } from './choice-forms';
import { looksLikeOwnCategory } from './own-category';
import { startScan } from './scan/start-scan';
import { takeScan } from './scan/take-scan';

export interface ChoiceLists {
  /** By index in the ids that were given. */
  readonly table: ChoiceTable;
  /** The applicants whom the file names, by that index. In the wide form, a row can name one and list nothing. */
  readonly named: readonly number[];
  /** The first line that names an applicant, as `file:line`. */
  readonly placeOf: (applicant: number) => string;
}

/** Past this many, a file is the wrong one, and remembering each stranger would only fill the memory. */
const MOST_STRANGERS = 1_000_000;

/** Reads any of the forms in `choice-forms.ts`. */
export async function readChoices(
  source: Source,
  applicantIds: readonly string[],
  seats: SeatMatrix,
  findings: Findings,
  pendingScan = startScan(source),
): Promise<ChoiceLists> {
  const { problems, warnings } = findings;
  const indexes = new Map<string, number>();
  applicantIds.forEach((id, index) => indexes.set(id, index));
  const collector = new ChoiceCollector(applicantIds.length);
  const strangers = new Set<string>();

  const roll = new KnownIds(() => applicantIds, 'on the roll');
  const finder = new ProgrammeFinder(seats);
  let form: ChoiceForm, cells: ProgrammeCells;

  const findStranger = (row: Row, id: string): number | undefined => {
    if (strangers.has(id) || findings.skipped.get('applicants')?.has(id)) return undefined;
    const same = roll.same(id);
    if (same !== undefined) return indexes.get(same);
    // One stranger has a hundred rows. Naming her once leaves room for the other problems.
    if (strangers.size < MOST_STRANGERS) strangers.add(id);
    row.report(
      () =>
        `applicant ${quote(id)} ${roll.damageTo(id) ?? 'is not on the roll. Correct the id, or add her to the applicants.'}`,
    );
    return undefined;
  };
  const codeOf = (row: Row, found: Found, category: string | null): number | undefined => {
    if (!('id' in found)) return void row.report(found.fault);
    const code = encodeChoice(category === null ? found.id : { programme: found.id, category }, seats);
    if (code === undefined) row.report(() => unknownCategory(category!, seats));
    return code;
  };

  const begin = (header: Header): ((row: Row) => void) => {
    const [id] = header.required('applicant');
    cells = new ProgrammeCells(seats, header, finder);
    form = formOf(header, seats, finder).begin(cells);
    return (row) => {
      const applicant = indexes.get(row.text(id)) ?? findStranger(row, row.text(id));
      if (applicant !== undefined) collector.name(applicant, row.line);
      form.read(row, (preference, found, category) => {
        const code = codeOf(row, found, category);
        if (applicant !== undefined && preference !== undefined && code !== undefined)
          collector.add(applicant, preference, code, row.line);
      });
    };
  };
  const end = (header: Header): void => {
    cells.settle(problems);
    warnings.push(...form.doubts(), ...header.nearMisses(['applicant', 'preference', 'programme', 'category']));
  };
  const scan = await pendingScan();
  const layout = {
    kind: 'choices',
    limit: CHOICES_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header: Header) => [header.first('applicant'), ...formOf(header, seats, finder).keys],
    begin,
    end,
    isScanned: true,
  };
  const header = await readTable(
    source,
    findings,
    layout,
    scan && ((onCells) => takeScan(scan, indexes, seats, collector, onCells)),
  );

  const { firstLines } = collector;
  const table = collector.toTable(({ applicant, preference, line, earlierLine }) =>
    problems.add(
      () =>
        `${source.name}:${line}: preference ${preference} of applicant ${quote(applicantIds[applicant]!)} ` +
        `is also on line ${earlierLine}. Give each of her choices its own number.`,
    ),
  );
  const category = header?.first('category') ?? ABSENT;
  if (header && category !== ABSENT && !header.isMapped(category) && !source.isVerbatim && looksLikeOwnCategory(table))
    warnings.push(
      `${header.place}: each list has one ${quote(header.nameOf(category))} throughout, so nobody of a reserved one asks for an OPEN seat. ` +
        `If that column is her own category: ${header.mapFor(category, 'ignored')}.`,
    );
  const placeOf = (applicant: number): string => `${source.name}:${firstLines[applicant]}`;
  const named: number[] = [];
  firstLines.forEach((line, applicant) => line !== 0 && named.push(applicant));
  for (const applicant of source.isVerbatim ? [] : named) {
    if (table.starts[applicant + 1]! - table.starts[applicant]! <= MOST_CHOICES) continue;
    const whose = `the list of applicant ${quote(applicantIds[applicant]!)}`;
    problems.add(`${placeOf(applicant)}: ${whose} is ${overLimit(MOST_CHOICES, 'choice')}. Shorten it.`);
  }
  return { table, named, placeOf };
}

export function* choiceRows(lists: Iterable<{ readonly id: string; readonly choices: readonly Choice[] }>): Rows {
  yield ['applicant', 'preference', 'programme', 'category'];
  for (const { id, choices } of lists) {
    let preference = 0;
    for (const choice of choices) yield [id, ++preference, programmeOf(choice), categoryOf(choice)];
  }
}
