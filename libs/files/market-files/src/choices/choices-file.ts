import {
  categoryOf,
  type Choice,
  type ChoiceTable,
  encodeChoice,
  MOST_CHOICES,
  programmeOf,
  quote,
  type SeatMatrix,
  unknownChoice,
} from '@avantan/market';
import {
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
import { ChoiceCollector } from './choice-collector';
import { choiceKeys, choiceReader } from './choice-columns';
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

/** Reads the long form, a row for each choice, or the wide form, a row for each applicant. */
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
  const programmes = new KnownIds(() => seats.programmes.map(({ id }) => id), 'in the seat matrix');

  const findStranger = (row: Row, id: string): number | undefined => {
    if (strangers.has(id)) return undefined;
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
  const findUnknown = (row: Row, choice: Choice): number | undefined => {
    const [id, category] = [programmeOf(choice), categoryOf(choice)];
    const programme = seats.programme(id) ? id : (programmes.same(id) ?? id);
    const code = encodeChoice(category === null ? programme : { programme, category }, seats);
    if (code !== undefined) return code;
    row.report(() => {
      const damage = !seats.programme(id) && programmes.damageTo(id);
      return damage ? `programme ${quote(id)} ${damage}` : unknownChoice(choice, seats);
    });
    return undefined;
  };

  const begin = (header: Header): ((row: Row) => void) => {
    const [id] = header.required('applicant');
    const choicesIn = choiceReader(header, seats, warnings);
    return (row) => {
      const applicant = indexes.get(row.text(id)) ?? findStranger(row, row.text(id));
      if (applicant !== undefined) collector.name(applicant, row.line);
      choicesIn(row, (preference, choice) => {
        const code = encodeChoice(choice, seats) ?? findUnknown(row, choice);
        if (applicant !== undefined && preference !== undefined && code !== undefined)
          collector.add(applicant, preference, code, row.line);
      });
    };
  };
  const scan = await pendingScan();
  const layout = {
    kind: 'choices',
    limit: CHOICES_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: choiceKeys,
    begin,
    isScanned: true,
  };
  await readTable(source, findings, layout, scan && ((onCells) => takeScan(scan, indexes, seats, collector, onCells)));

  const { firstLines } = collector;
  const table = collector.toTable(({ applicant, preference, line, earlierLine }) =>
    problems.add(
      () =>
        `${source.name}:${line}: preference ${preference} of applicant ${quote(applicantIds[applicant]!)} ` +
        `is also on line ${earlierLine}. Give each of her choices its own number.`,
    ),
  );
  const placeOf = (applicant: number): string => `${source.name}:${firstLines[applicant]}`;
  const named = [...firstLines.keys()].filter((applicant) => firstLines[applicant] !== 0);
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
