import { Problems } from '@avantan/market';

export interface ColumnReading {
  /** As the file has it. Empty for a column that only the map gives. */
  readonly name: string;
  /** Its place in the file, from 0. */
  readonly index: number;
  /** Null if it is ignored. */
  readonly takenAs: string | null;
  /** What settled that. Null for a column that is ignored as unknown. */
  readonly by: 'name' | 'usual name' | 'guess' | 'map' | null;
  /** The first few different ones. */
  readonly values: readonly string[];
  /** Every different one that was sampled, if there are few, as in a column of codes. */
  readonly allValues?: readonly string[];
}

/** How a file was taken. */
export interface FileReading {
  readonly file: string;
  /** What a map calls it, such as `seats`. */
  readonly kind: string;
  readonly rows: number;
  readonly columns: readonly ColumnReading[];
}

/** What reading files turns up: problems, which stop the work; warnings, which do not; and how each file was taken. */
export class Findings {
  readonly problems = new Problems();
  readonly warnings: string[] = [];
  readonly readings: FileReading[] = [];
  /** For each kind of file, the first keys of the rows that the map skipped, which other files may still name. */
  readonly skipped = new Map<string, Set<string>>();
}
