import { belowData, Findings, isSumLabel, type Source } from '@avantan/tables';
import { type Conversion, type ConvertedRow, toConversion } from './conversion';
import { rowsOf } from './counts/counts';
import { categoryDoubts, poolDoubts, setAsideDoubts, typeDoubt, unreadDoubts } from './columns/doubts';
import { Lexicon } from './labels/lexicon';
import { linesRule } from './sheet/line-rules';
import { refuseHiddenTotal, reportMismatches } from './counts/mismatches';
import { NameColumns, programmeColumn } from './columns/name-columns';
import { type Plan, planOf } from './columns/plan';
import { readCounts } from './counts/read-counts';
import { hasNumbers, readTables } from './sheet/read-matrix';
import { readingOf, takeLabels } from './columns/readings';
import { matrixFit, type Sheet, sheetOf } from './sheet/sheet';
import { survey } from './columns/survey';
import { withTitleLabels } from './sheet/title-labels';
import { bestWithin, withoutTotals } from './counts/totals';

/**
 * A matrix whose header, and any labels in its rows, say which seats each number counts. Throws an `InputError` with
 * all that is wrong.
 */
export async function convertMatrix(source: Source): Promise<Conversion> {
  const findings = new Findings();
  const sheets = (await readTables(source, matrixFit(source), findings)).map((table) => sheetOf(table, source));
  // A rule that is about a whole column of one table is not about a word of another.
  const names = sheets.flatMap(({ header }) => header.written);
  const rows = sheets.flatMap((sheet) =>
    convertSheet(
      withTitleLabels({ ...sheet, lexicon: new Lexicon(source.map, names) }, source, findings.warnings),
      source,
      findings,
    ),
  );
  return toConversion(source, rows, findings);
}

function convertSheet(sheet: Sheet, source: Source, findings: Findings): ConvertedRow[] {
  const { header, lexicon } = sheet;
  const warn = (doubts: readonly string[]): void =>
    doubts.forEach((doubt) => findings.warnings.push(`${header.place}: ${doubt}`));
  const names = new NameColumns(header, sheet.parts);
  if (sheet.body.length === 0) return [];
  const plan = planOf(sheet, survey(sheet, names));
  refuseRowAbove(sheet, plan);
  takeLabels(header, plan);
  warn([...plan.doubts, ...unreadDoubts(header, plan), ...setAsideDoubts(header, plan)]);

  const programmes = readCounts(source, sheet, names, plan, findings).map(withoutTotals);
  findings.problems.throwIfAny();
  const [counts, checks] = [programmes.flatMap((each) => each.counts), programmes.flatMap((each) => each.checks)];
  if (checks.length === 0) refuseHiddenTotal(header, counts);
  const claims = counts.filter(({ share, seats }) => share.kind === 'claim' && seats > 0);
  const types = [...new Set(claims.map(({ share }) => share.type))];
  const { within, unsure } = bestWithin(types, checks);
  reportMismatches(source, header, checks, within, findings.problems);

  warn(categoryDoubts(header, plan, counts, checks.length > 0));
  warn(poolDoubts(counts));
  warn(types.map((type) => typeDoubt(header, type, lexicon.wordsFor(type), within, unsure.includes(type))));
  findings.readings.push(readingOf(source, header, plan, counts, within, sheet.body.length));
  return programmes.flatMap((programme) => rowsOf(programme, within));
}

function refuseRowAbove({ header, above, line }: Sheet, { columns }: Plan): void {
  const key = programmeColumn(header);
  const stray = above.find(
    (row) =>
      row.line < line &&
      row.cells[key] &&
      !isSumLabel(row.cells[key]) &&
      !/^#|:$/.test(row.cells.find(Boolean)!) &&
      hasNumbers(columns.map(({ index }) => row.cells[index] ?? '')),
  );
  if (stray)
    header.refuse(
      `${belowData(stray)} If it is only a title, say so: ${linesRule(header, stray.line, stray.line, 'ignored')}.`,
    );
}
