import { InputError, quote, type Report } from '@avantan/market';
import { MARKET_GLOSSARY, ROLL_LIMIT } from '@avantan/market-files';
import { ABSENT, type Findings, type Header, readTable, reportAtLines, type Source } from '@avantan/tables';
import { criteriaIn, type Criterion } from './criteria';

/** A roll with marks, every column kept. */
export interface Marksheet {
  readonly header: Header;
  /** The column of ids. */
  readonly id: number;
  readonly criteria: readonly Criterion[];
  readonly rows: readonly (readonly string[])[];
  readonly report: Report;
}

/** Throws an `InputError` if the file cannot be read to its end. */
export async function readMarksheet(source: Source, by: readonly string[], findings: Findings): Promise<Marksheet> {
  const rows: (readonly string[])[] = [];
  const lines: number[] = [];
  const ids = new Set<string>();
  let columns: Pick<Marksheet, 'header' | 'id' | 'criteria'> | undefined;

  const isWhole = await readTable(source, findings, {
    kind: 'applicants',
    limit: ROLL_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header) => [header.first('applicant'), firstScore(header, by)],
    begin(header) {
      const [id] = header.required('applicant');
      columns = { header, id, criteria: criteriaIn(header, by) };
      return (row) => {
        const applicant = row.filled(id);
        if (applicant === undefined) return;
        if (ids.has(applicant)) row.report(`applicant ${quote(applicant)} is listed twice. Keep one row.`);
        ids.add(applicant);
        rows.push(row.cells);
        lines.push(row.line);
      };
    },
  });
  if (!isWhole || !columns) throw new InputError(findings.problems.list());
  return { ...columns, rows, report: reportAtLines(source, lines, findings.problems) };
}

function firstScore(header: Header, by: readonly string[]): number {
  try {
    return criteriaIn(header, by)[0]!.terms[0]!.column;
  } catch (error) {
    if (error instanceof InputError) return ABSENT;
    throw error;
  }
}
