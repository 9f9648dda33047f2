import { InputError, quote } from '@avantan/market';
import { ABSENT, type Header } from '../header';
import { Findings, readTable, Row } from '../read-table';
import type { Source } from '../source';
import { type Conversion, type ConvertedRow, nameKey, oneLine, sumOf, toConversion } from './conversion';
import { type MatrixColumns, matrixColumns } from './matrix-columns';
import { programmeId } from './programme-id';
import { SumRows } from './sum-rows';

const NO_SEATS = /^[-–—]?$/;
const SUM_LABEL = /^((GRAND|SUB) ?)?TOTAL( SEATS)?$/;
const ONE_POOL = { pool: '', requires: '', meritList: '', reserves: {} };

/** A matrix with a row for each programme and a column for each category. Throws an `InputError` with all that is wrong. */
export async function convertMatrix(source: Source): Promise<Conversion> {
  const findings = new Findings();
  const { header, body } = await readWhole(source, findings);
  const columns = matrixColumns(
    header,
    body.map(({ cells }) => cells),
  );
  findings.warnings.push(...columns.doubts.map((doubt) => `${header.place}: ${doubt}`));

  const rows: ConvertedRow[] = [];
  const lines = new Map<string, number>();
  const sums = new SumRows(source.name);
  const row = new Row(source.name, header, findings.problems);
  for (const { cells, line } of body) {
    row.load(cells, line);
    const counts = readCounts(row, columns);
    if (isSumRow(row, columns)) {
      sums.check(sumOf(counts), line);
      continue;
    }
    sums.addSeats(sumOf(counts));

    const names = readNames(row, columns);
    if (!names) continue;
    const earlier = lines.get(names.programme);
    if (earlier === undefined) lines.set(names.programme, line);
    else
      row.report(
        `programme ${quote(names.programme)} is also on line ${earlier}. Merge the two rows, or give them different codes or titles.`,
      );
    rows.push(
      ...columns.categories.map(({ name }, at) => ({
        ...ONE_POOL,
        ...names,
        line,
        category: name,
        seats: counts[at]!,
      })),
    );
  }
  findings.warnings.push(...sums.warnings());
  return toConversion(source, rows, findings);
}

/** What a column is can depend on all of its cells. */
async function readWhole(
  source: Source,
  { problems }: Findings,
): Promise<{ header: Header; body: Pick<Row, 'cells' | 'line'>[] }> {
  const body: Pick<Row, 'cells' | 'line'>[] = [];
  let header: Header | undefined;
  const isWhole = await readTable(source, problems, (first) => {
    header = first;
    return ({ cells, line }) => {
      // A table that comes from a PDF repeats its header on each page.
      if (!first.isRepeatedIn(cells)) body.push({ cells, line });
    };
  });
  if (!isWhole || !header) throw new InputError(problems.list());
  return { header, body };
}

function readCounts(row: Row, { categories, total }: MatrixColumns): number[] {
  const counts = categories.map(({ index }) => (NO_SEATS.test(row.text(index)) ? 0 : (row.whole(index, 0) ?? NaN)));
  const [sum, stated] = [sumOf(counts), total === ABSENT ? undefined : row.whole(total, 0)];
  if (stated !== undefined && !Number.isNaN(sum) && stated !== sum) {
    const terms = categories.map(({ name }, at) => `${name} ${counts[at]}`).join(', ');
    row.report(
      `total is ${stated}, but the categories (${terms}) add up to ${sum}. Correct a number, or delete a column that is not a category.`,
    );
  }
  return counts;
}

function isSumRow(row: Row, columns: MatrixColumns): boolean {
  const labels = [columns.programmeCode, columns.programmeName].map((column) => nameKey(row.text(column)));
  return (
    labels.every((label) => label === '' || SUM_LABEL.test(label)) &&
    row.cells.some((cell) => SUM_LABEL.test(nameKey(cell)))
  );
}

function readNames(
  row: Row,
  columns: MatrixColumns,
): Pick<ConvertedRow, 'programme' | 'institute' | 'title'> | undefined {
  const label = (code: number, name: number): { code: string; name: string } | undefined => {
    const source = code === ABSENT ? name : code;
    if (source !== ABSENT && row.filled(source) === undefined) return undefined;
    return { code: oneLine(row.text(code)), name: oneLine(row.text(name)) };
  };
  const institute = label(columns.instituteCode, columns.instituteName);
  const programme = label(columns.programmeCode, columns.programmeName);
  if (!institute || !programme) return undefined;
  // Published matrices spell one college's name in several ways, which would make it several institutes.
  return {
    programme: programmeId(institute, programme),
    institute: institute.code || institute.name,
    title: programme.name,
  };
}
