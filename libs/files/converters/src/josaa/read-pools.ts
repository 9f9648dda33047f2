import { InputError } from '@avantan/market';
import {
  ABSENT,
  belowData,
  Clutter,
  type Findings,
  type GridRow,
  type Header,
  Row,
  type Source,
} from '@avantan/tables';
import { withHeader } from '../matrix/sheet/header-rows';
import { labelColumn } from '../matrix/columns/label-columns';
import { Lexicon } from '../matrix/labels/lexicon';
import { MergedNames } from '../matrix/sheet/merged-names';
import { holdsCounts } from '../matrix/columns/number-columns';
import { hasNumbers, mappedCells, type Matrix, matrixOf, readTables, seatsHeader } from '../matrix/sheet/read-matrix';
import { refuseSecondTable } from '../matrix/sheet/second-table';
import { SumRows } from '../matrix/sheet/sum-rows';
import { has } from '../matrix/labels/terms';
import { branchColumn, isGenderPool, josaaColumns, josaaFit, publishedNames, seatTypeIn } from './josaa-columns';
import { needsState } from './josaa-region';
import { isSumRow, type JosaaPool, readPool, readTotal } from './josaa-row';

export async function readPools(source: Source, findings: Findings): Promise<JosaaPool[]> {
  const tables = await readTables(source, josaaFit(source), findings);
  if (tables.some(({ terms }) => terms.length > 0))
    throw new InputError([
      `${source.name}: in JoSAA's matrix, each row gives its own pool. For other pools, use the layout matrix.`,
    ]);
  return tables.flatMap(({ rows }) => poolsIn(matrixOf(rows, josaaFit(source)), source, findings));
}

function poolsIn(matrix: Matrix, source: Source, findings: Findings): JosaaPool[] {
  const { header, above, body } = sheetOf(matrix, source);
  const lexicon = new Lexicon(source.map, header.written);
  const columns = josaaColumns(header, lexicon);
  const { institute, branch, region, gender, seatType, seats } = columns;
  const total = seatType === ABSENT ? columns.total : seats[0]!.index;
  const stray = above.find(({ cells }) => hasNumbers(cells.slice(gender + 1)) && isGenderPool(cells[gender] ?? ''));
  if (stray) header.refuse(belowData(stray));

  const clutter = new Clutter(header, [gender, total], above);
  const own = body.filter(({ cells }) => !['furniture', 'note'].includes(clutter.kindOf(cells) ?? ''));
  const rows = own.filter((row) => mappedCells(header, row));
  const cellsOf = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');
  const mapped = rows.map((row) => mappedCells(header, row)![seatType] ?? '');
  const types =
    seatType === ABSENT
      ? undefined
      : labelColumn(header, seatType, { written: cellsOf(seatType), mapped }, lexicon).labels;
  for (const column of header.ignored().filter((column) => holdsCounts(cellsOf(column))))
    findings.warnings.push(
      `${header.ignores(column)} If it holds seats that are none of JoSAA's, use the layout matrix.`,
    );

  const pools: JosaaPool[] = [];
  const sums = new SumRows(source.name);
  const merged = new MergedNames([[institute, columns.state], [branch], [region]], rows);
  const row = new Row(source, header, findings.problems);
  const stateless = new Set<string>();
  for (const next of rows) {
    if (!row.load(next.cells, next.line, next.marks)) continue;
    const phrase = types?.get(next.cells[seatType] ?? '');
    if (clutter.kindOf(next.cells) === 'sum' || isSumRow(row, columns) || has(phrase?.terms ?? [], 'total')) {
      if (row.text(total) !== '') sums.check(readTotal(row, total) ?? 0, next.line);
      continue;
    }
    row.load(merged.fill(next), next.line, next.marks);
    if (has(phrase?.terms ?? [], 'ignored')) continue;
    const type = phrase?.rest === '' ? seatTypeIn(phrase.terms) : undefined;
    if (phrase && !type) {
      const offer = header.mapFor(seatType, 'category:OPEN; type:PwD', row.text(seatType));
      row.reportCell(seatType, `is none of JoSAA's. Say which it is, as in ${offer}, or use the layout matrix.`);
      continue;
    }
    if (stateless.has(row.text(institute))) continue;
    const pool = readPool(row, columns, type);
    // An institute that lacks its state is reported once, so that one run shows the rule for each.
    if (!pool && needsState(row.text(region))) stateless.add(row.text(institute));
    if (!pool) continue;
    pools.push(pool);
    sums.addSeats(pool.total);
  }
  findings.warnings.push(...merged.warnings(source), ...sums.warnings());
  findings.readings.push({ file: source.name, kind: 'seats', rows: pools.length, columns: header.finish() });
  return pools;
}

function sheetOf(
  matrix: Matrix,
  source: Source,
): { header: Header; above: readonly GridRow[]; body: readonly GridRow[] } {
  const { first } = matrix;
  const firstHeader = seatsHeader(first.cells, source, first.line);
  if (hasNumbers(first.cells)) {
    const header = seatsHeader(publishedNames(first.cells, firstHeader), source, first.line);
    return { header, above: matrix.above, body: [first, ...matrix.below] };
  }
  const { above, names, below } = withHeader(matrix, branchColumn(firstHeader), source.map);
  const header = seatsHeader(names, source, first.line);
  refuseSecondTable(header, above, below);
  return { header, above, body: below };
}
