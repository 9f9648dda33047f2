import type { Row } from '@avantan/tables';
import type { Found } from '../programmes/programme-finder';

/** One of the ways in which a file lays out choices. */
export interface ChoiceForm {
  read(row: Row, take: (preference: number | undefined, programme: Found, category: string | null) => void): void;
  /** Warnings, once the rows are read. */
  doubts(): string[];
}
