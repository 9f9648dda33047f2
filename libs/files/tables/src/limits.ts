import { counted } from '@avantan/market';

export const MB = 2 ** 20;

export interface FileLimit {
  readonly bytes: number;
  readonly rows: number;
  /** Rows times columns: a short row takes as much memory as a full one. */
  readonly cells: number;
}

/** In characters. */
export const LONGEST_ROW = MB;
/** As in Excel. */
export const MOST_COLUMNS = 16_384;
export const MOST_SHEET_ROWS = 1_048_576;
/** The header must be among this many rows that are not blank. */
export const TOP_ROWS = 50;

export const LARGEST_WORKBOOK = 200 * MB;
export const LARGEST_UNPACKED = 1024 * MB;
/** Real sheets pack 10 to 30 times. A large one that packs far better was made to keep a reader busy. */
export const TIGHTEST_PACKING = { times: 100, over: 20 * MB };
export const MOST_WORKBOOK_PARTS = 2000;

export const MOST_IN_A_CELL = 200;

export function sizeInWords(bytes: number): string {
  return bytes >= 1024 * MB ? `${bytes / (1024 * MB)} GB` : `${bytes / MB} MB`;
}

export function overLimit(most: number, noun: string): string {
  return `over the limit of ${counted(most, noun)}`;
}
