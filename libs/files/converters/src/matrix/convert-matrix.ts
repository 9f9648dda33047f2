import { quote } from '@avantan/market';
import { MARKET_GLOSSARY, programmeId } from '@avantan/market-files';
import {
  ABSENT,
  belowData,
  Clutter,
  Findings,
  Header,
  isSumLabel,
  nameKey,
  oneLine,
  Row,
  type Source,
} from '@avantan/tables';
import { type Conversion, type ConvertedRow, sumOf, toConversion } from './conversion';
import { type MatrixColumns, matrixColumns, matrixFit, programmeColumn } from './matrix-columns';
import { MergedNames } from './merged-names';
import { hasNumbers, readMatrix, withOneHeaderRow } from './read-matrix';
import { SumRows } from './sum-rows';

const ONE_POOL = { pool: '', requires: '', meritList: '', reserves: {} };

/** A matrix with a row for each programme and a column for each category. Throws an `InputError` with all that is wrong. */
export async function convertMatrix(source: Source): Promise<Conversion> {
  const findings = new Findings();
  const matrix = await readMatrix(source, matrixFit, findings);
  const key = programmeColumn(matrix.first.cells);
  const { above, first, below } = withOneHeaderRow(matrix, key);
  const header = new Header(first.cells, `${source.name}:${first.line}`, MARKET_GLOSSARY);
  const clutter = new Clutter(header, [key], above);
  const body = below.filter(({ cells }) => !['furniture', 'note'].includes(clutter.kindOf(cells) ?? ''));
  const columns = matrixColumns(
    header,
    body.map(({ cells }) => cells),
  );
  const stray = above.find(
    ({ cells }) =>
      cells[key] &&
      !/^#|:$/.test(cells.find(Boolean)!) &&
      hasNumbers(columns.categories.map(({ index }) => cells[index] ?? '')),
  );
  if (stray) header.refuse(belowData(stray));
  findings.warnings.push(...columns.doubts.map((doubt) => `${header.place}: ${doubt}`));

  const rows: ConvertedRow[] = [];
  const lines = new Map<string, number>();
  const sums = new SumRows(source.name);
  const merged = new MergedNames([[columns.instituteCode, columns.instituteName]], body);
  const row = new Row(source, header, findings.problems);
  for (const next of body) {
    const { line, marks } = next;
    if (!row.load(next.cells, line, marks)) continue;
    const counts = readCounts(row, columns);
    if (isSumRow(row, columns)) {
      sums.check(sumOf(counts), line);
      continue;
    }
    sums.addSeats(sumOf(counts));

    row.load(merged.fill(next), line, marks);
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
  findings.warnings.push(...merged.warnings(source), ...sums.warnings());
  return toConversion(source, rows, findings);
}

function readCounts(row: Row, { categories, total }: MatrixColumns): number[] {
  const counts = categories.map(({ index }) => row.count(index) ?? NaN);
  const [sum, stated] = [sumOf(counts), total === ABSENT ? undefined : row.count(total)];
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
    labels.every((label) => label === '' || isSumLabel(label)) && row.cells.some((cell) => isSumLabel(nameKey(cell)))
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
