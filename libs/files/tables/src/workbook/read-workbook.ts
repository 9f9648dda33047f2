import { quote } from '@avantan/market';
import { FileFault } from '../file-fault';
import { bestFit, type Fit, type GridRow, type OnCells } from '../read/grid';
import { TOP_ROWS } from '../limits';
import { mapOption } from '../map/map-option';
import { mapKey, SHEET } from '../map/map-rule';
import { Archive } from './archive';
import { mergesIn } from './merges';
import { readSheet } from './read-sheet';
import { openWorkbook, type Sheet, type Workbook } from './workbook';

/** `name` is the sheet that the map gives for this `kind` of file. */
interface WantedSheet {
  readonly fit: Fit;
  readonly kind: string;
  readonly name: string | undefined;
}

/** Reads the one sheet of an .xlsx workbook that has the wanted table. */
export async function readWorkbook(
  chunks: AsyncIterable<Buffer>,
  wanted: WantedSheet,
  onCells: OnCells,
): Promise<void> {
  const workbook = await openWorkbook(await Archive.open(chunks));
  const sheet = wanted.name === undefined ? await sheetWithTable(workbook, wanted) : sheetNamed(workbook, wanted.name);
  if (sheet) await readSheet(workbook, sheet, onCells, { merges: await mergesIn(workbook.archive.text(sheet.path)) });
}

function sheetNamed({ sheets }: Workbook, name: string): Sheet {
  const sheet = sheets.find((one) => mapKey(one.name) === mapKey(name));
  if (sheet) return sheet;
  throw new FileFault(
    `the map gives sheet ${quote(name)}, but it has only ${sheets.map((one) => quote(one.name)).join(', ')}.`,
  );
}

/** The best header wins. Among equals, a sheet in view beats a hidden one, and a filled one beats an empty form. */
async function sheetWithTable(workbook: Workbook, { fit, kind }: WantedSheet): Promise<Sheet | undefined> {
  const tried: { sheet: Sheet; fit: number; standing: number; rows: number }[] = [];
  for (const sheet of workbook.sheets) {
    const top: GridRow[] = [];
    const isDone = (): boolean => top.length === TOP_ROWS;
    await readSheet(workbook, sheet, (cells, line) => void (isDone() || top.push({ cells, line })), { isDone });
    const standing = (sheet.isHidden ? 0 : 2) + (top.length > 1 ? 1 : 0);
    if (top.length > 0) tried.push({ sheet, fit: bestFit(top, fit), standing, rows: top.length });
  }
  const [best, next] = tried.sort(
    (one, other) => other.fit - one.fit || other.standing - one.standing || other.rows - one.rows,
  );
  if (best && best.fit > 0 && next?.fit === best.fit && next.standing === best.standing) {
    const both = `${quote(best.sheet.name)} and ${quote(next.sheet.name)}`;
    const offers = [best, next].map(({ sheet }) => mapOption(kind, SHEET, sheet.name)).join(' or ');
    throw new FileFault(
      `sheets ${both} could each be the table. If each has a part of it, copy all the rows to a new one. Say which is meant: ${offers}.`,
    );
  }
  return best?.sheet;
}
