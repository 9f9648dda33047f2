import { categoryOf, type Choice, programmeOf } from './choice';
import type { SeatMatrix } from './seat-matrix';

/**
 * Every applicant's list, end to end, at four bytes a choice. The list of the applicant at `index` runs from
 * `starts[index]` to `starts[index + 1]`. A code holds the programme's index above the category's.
 */
export interface ChoiceTable {
  readonly starts: Uint32Array;
  readonly codes: Uint32Array;
  /** The number that the file gave each choice. Without it, choices are numbered from 1. */
  readonly preferences?: Uint32Array;
}

/** In a code, the category of a choice that names none. */
export const NO_CATEGORY = 0xff;
export const MOST_CATEGORIES = NO_CATEGORY;

/** No choice has this code. */
export const UNKNOWN_CODE = 0xffffffff;

export function choiceCode(programme: number, category: number): number {
  return (programme << 8) | category;
}

export function programmeIn(code: number): number {
  return code >>> 8;
}

export function categoryIn(code: number): number {
  return code & 0xff;
}

/** Undefined if the matrix lacks the programme or the category. */
export function encodeChoice(choice: Choice, seats: SeatMatrix): number | undefined {
  const programme = seats.programme(programmeOf(choice));
  const name = categoryOf(choice);
  const category = name === null ? NO_CATEGORY : seats.categoryIndex(name);
  return programme && category !== undefined ? choiceCode(programme.index, category) : undefined;
}

export function codesOf(table: ChoiceTable, applicant: number): Uint32Array {
  return table.codes.subarray(table.starts[applicant], table.starts[applicant + 1]);
}

export function choicesOf(table: ChoiceTable, applicant: number, seats: SeatMatrix): Choice[] {
  const choices: Choice[] = [];
  for (const code of codesOf(table, applicant)) choices.push(decodeChoice(code, seats));
  return choices;
}

export function decodeChoice(code: number, seats: SeatMatrix): Choice {
  const programme = seats.programmes[programmeIn(code)]!.id;
  return categoryIn(code) === NO_CATEGORY ? programme : { programme, category: seats.categories[categoryIn(code)]! };
}
