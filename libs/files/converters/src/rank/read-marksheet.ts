import { InputError, quote, type Report } from '@avantan/market';
import { CLAIM_KINDS, COMMUNITY, MARKET_GLOSSARY, ROLL_LIMIT, takeExplained } from '@avantan/market-files';
import {
  ABSENT,
  type Findings,
  type Header,
  readTable,
  reportAtLines,
  type Said,
  type Source,
  statementsIn,
} from '@avantan/tables';
import { criteriaIn, type Criterion } from './criteria';

/** A roll with marks, every column kept. */
export interface Marksheet {
  readonly header: Header;
  /** The column of ids. */
  readonly id: number;
  /** That of her category, or `ABSENT`. */
  readonly category: number;
  readonly criteria: readonly Criterion[];
  readonly rows: readonly (readonly string[])[];
  /** What the map's values say of each row. */
  readonly said: readonly (readonly Said[])[];
  readonly report: Report;
  /** Of the file as a whole. */
  readonly warn: (message: string) => void;
}

/** Throws an `InputError` if the file cannot be read to its end. */
export async function readMarksheet(source: Source, by: readonly string[], findings: Findings): Promise<Marksheet> {
  const rows: (readonly string[])[] = [];
  const said: (readonly Said[])[] = [];
  const lines: number[] = [];
  const ids = new Map<string, number>();
  let columns: Pick<Marksheet, 'header' | 'id' | 'category' | 'criteria'> | undefined;

  const isWhole = await readTable(source, findings, {
    kind: 'applicants',
    limit: ROLL_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header) => [header.first('applicant'), firstScore(header, by)],
    begin(header) {
      const [id] = header.required('applicant');
      columns = { header, id, category: header.first('category', COMMUNITY), criteria: criteriaIn(header, by) };
      columns.criteria.forEach(({ terms }, at) => {
        for (const { column } of terms) header.take(column, at === 0 ? 'score' : `tie-breaker ${at}`);
      });
      takeMapped(header);
      const ifTwice = `Correct the id that is wrong or, if another column has the ids, say so: ${header.offers('applicant', header.likely('applicant'))}.`;
      return (row) => {
        const applicant = row.filled(id);
        if (applicant === undefined) return;
        const earlier = ids.get(applicant);
        if (earlier === undefined) ids.set(applicant, row.line);
        else row.report(`applicant ${quote(applicant)} is on line ${earlier} too. ${ifTwice}`);
        rows.push(row.cells);
        said.push(row.said);
        lines.push(row.line);
      };
    },
  });
  if (!isWhole || !columns) throw new InputError(findings.problems.list());
  const { place } = columns.header;
  const warn = (message: string): void => void findings.warnings.push(`${place}: ${message}`);
  return { ...columns, rows, said, warn, report: reportAtLines(source, lines, findings.problems) };
}

/** What the map says of ranks and claims goes into the roll that is written. */
function takeMapped(header: Header): void {
  header.cells.forEach((name, column) => {
    const isRead = /^(?:category|horizontal|tags|rank ?(?::.*)?)$/i.test(name) || statementsIn(name, CLAIM_KINDS);
    if (isRead && header.isMapped(column)) header.take(column, name);
  });
  takeExplained(header, CLAIM_KINDS);
  for (const column of header.ignored())
    if (header.mapped?.hasValues(column)) header.take(column, header.cells[column]!);
}

function firstScore(header: Header, by: readonly string[]): number {
  try {
    return criteriaIn(header, by)[0]!.terms[0]!.column;
  } catch (error) {
    if (error instanceof InputError) return ABSENT;
    throw error;
  }
}
