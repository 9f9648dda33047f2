import { frameOf } from '../workbook/workbook-parts';
import { lettersOf, zipped } from '../workbook/write-workbook';

/** Text goes to the shared table, as Excel stores it. `xml` is all that follows a cell's place. */
export type SheetCell = string | number | null | { xml: string };

export interface TestSheet {
  rows: SheetCell[][];
  merges?: string[];
  isHidden?: boolean;
}

const styled =
  (style: number) =>
  (value: number): SheetCell => ({ xml: ` s="${style}"><v>${value}</v>` });
export const [asDate, padded, asPercentage, asOwnDate] = [styled(1), styled(2), styled(3), styled(4)];

export function workbookParts(sheets: Record<string, TestSheet>): Record<string, string> {
  const texts: string[] = [];
  const cellXml = (cell: NonNullable<SheetCell>) =>
    typeof cell === 'object'
      ? cell.xml
      : typeof cell === 'number'
        ? `><v>${cell}</v>`
        : ` t="s"><v>${texts.push(cell) - 1}</v>`;
  const sheetXml = ({ rows, merges = [] }: TestSheet) => {
    const cells = (row: SheetCell[], line: number) =>
      row.map((cell, at) => (cell === null ? '' : `<c r="${lettersOf(at)}${line}"${cellXml(cell)}</c>`));
    const data = rows.map((row, at) => `<row r="${at + 1}">${cells(row, at + 1).join('')}</row>`);
    return `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`;
  };
  const named = Object.entries(sheets);
  const link = (id: string, kind: string) => `<Relationship Id="${id}" Type="x/${kind}" Target="${id}.xml"/>`;
  return {
    '_rels/.rels': frameOf('')['_rels/.rels']![0]!,
    'xl/workbook.xml': `<workbook><sheets>${named.map(([name, { isHidden }], at) => `<sheet name="${name}" r:id="sheet${at}"${isHidden ? ' state="hidden"' : ''}/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${named.map((_, at) => link(`sheet${at}`, 'worksheet')).join('')}${link('texts', 'sharedStrings')}${link('styles', 'styles')}</Relationships>`,
    ...Object.fromEntries(named.map(([, sheet], at) => [`xl/sheet${at}.xml`, sheetXml(sheet)])),
    'xl/texts.xml': `<sst>${texts.map((text) => `<si><t>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="[$-4009]dd\\-mm\\-yyyy"/></numFmts>' +
      `<cellXfs>${[0, 14, 164, 10, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export function zipOf(parts: Record<string, string>): Buffer {
  return Buffer.concat([...zipped(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, [xml]])))]);
}

export function workbookOf(rows: SheetCell[][], merges?: string[]): Buffer {
  return zipOf(workbookParts({ Sheet1: { rows, merges } }));
}
