import { counted } from '@avantan/market';

const MB = 2 ** 20;

export interface FileLimit {
  readonly bytes: number;
  readonly rows: number;
  /** Rows times columns: a short row takes as much memory as a full one. */
  readonly cells: number;
}

/** JoSAA has 13,490 rows of seats. */
export const SEATS_LIMIT: FileLimit = { bytes: 100 * MB, rows: 500_000, cells: 5_000_000 };
/** For any file with a row for each applicant. NEET has 2.4 million. */
export const ROLL_LIMIT: FileLimit = { bytes: 1024 * MB, rows: 5_000_000, cells: 100_000_000 };
/** JoSAA has 28 million choices. */
export const CHOICES_LIMIT: FileLimit = { bytes: 8192 * MB, rows: 300_000_000, cells: Infinity };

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

export const MOST_RESERVE_COLUMNS = 200;
export const MOST_RANK_COLUMNS = 200;
/** `PwD/blind` has two levels. */
export const DEEPEST_TYPE = 8;
export const MOST_IN_A_CELL = 200;

export function sizeInWords(bytes: number): string {
  return bytes >= 1024 * MB ? `${bytes / (1024 * MB)} GB` : `${bytes / MB} MB`;
}

export function overLimit(most: number, noun: string): string {
  return `over the limit of ${counted(most, noun)}`;
}
