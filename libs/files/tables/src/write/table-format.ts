import { csvText, type Rows } from '../csv/write-csv';

/** Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark, which many programs stumble on. */
export const TABLE_FORMATS = ['csv', 'csv-bom', 'xlsx'] as const;

export type TableFormat = (typeof TABLE_FORMATS)[number];

/** A table's file in pieces. `name` has no extension. */
export async function* tableContent(
  name: string,
  rows: Rows,
  format: TableFormat,
): AsyncGenerator<string | Uint8Array> {
  if (format === 'csv-bom') yield '\ufeff';
  yield* format === 'xlsx' ? (await import('../workbook/write-workbook')).workbookBytes(name, rows) : csvText(rows);
}
