import { unguardFormula } from './formula-guard';

/** What a cell says, once the CSV's own quoting is off it. */
export function cellText(cell: string): string {
  return unguardFormula(cell.trim());
}

/** NaN if it is none. Data tools write 12.0 in a column that has blanks. 12.000 could be twelve thousand. */
export function wholeNumberIn(text: string): number {
  return /^\d+(?:\.00?)?$/.test(text) ? Number(text) : NaN;
}
