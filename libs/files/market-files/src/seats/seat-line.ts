import type { SeatRow } from '@avantan/market';
import type { Statement } from '@avantan/tables';

/** A row of a seat file, on its way to being a row of the matrix. */
export interface SeatLine {
  readonly row: SeatRow;
  /** As `file:line`. */
  readonly place: string;
  readonly cells: readonly string[];
  /** `type:X` if these are further seats of the category, reserved for X; `reserve:X` if they are among its others. */
  readonly part?: Statement;
}
