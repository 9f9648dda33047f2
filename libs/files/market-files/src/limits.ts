import { type FileLimit, MB } from '@avantan/tables';

/** JoSAA has 13,490 rows of seats. */
export const SEATS_LIMIT: FileLimit = { bytes: 100 * MB, rows: 500_000, cells: 5_000_000 };
/** For any file with a row for each applicant. NEET has 2.4 million. */
export const ROLL_LIMIT: FileLimit = { bytes: 1024 * MB, rows: 5_000_000, cells: 100_000_000 };
/** Cost goes by these rows, however many merit lists they are on. */
export const RANKS_LIMIT: FileLimit = { bytes: 1024 * MB, rows: 20_000_000, cells: Infinity };
/** JoSAA has 28 million choices. */
export const CHOICES_LIMIT: FileLimit = { bytes: 8192 * MB, rows: 300_000_000, cells: Infinity };

export const LARGEST_RULEBOOK = 100 * 1024;
export const LARGEST_MAP = MB;
export const MOST_RESERVE_COLUMNS = 200;
/** `PwD/blind` has two levels. */
export const DEEPEST_TYPE = 8;
