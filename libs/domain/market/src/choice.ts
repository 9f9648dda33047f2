import { isSameCategory } from './category';
import { unknownCategory } from './check-roll';
import { didYouMean, quote } from './problems';
import type { SeatMatrix } from './seat-matrix';

/** A programme's id, meaning `OPEN` and then her own category; or a programme under one category. */
export type Choice = string | { readonly programme: string; readonly category: string };

/** The longest list that is taken, from a file or from an applicant. */
export const MOST_CHOICES = 10_000;

export function programmeOf(choice: Choice): string {
  return typeof choice === 'string' ? choice : choice.programme;
}

export function categoryOf(choice: Choice): string | null {
  return typeof choice === 'string' ? null : choice.category;
}

type Counted = Iterable<Choice> & { readonly length: number };

export function isSameList(one: Counted, other: Counted): boolean {
  // A packed list is slow to unpack, and is often held against itself.
  if (one === other) return true;
  if (one.length !== other.length) return false;
  const [choices, others] = [[...one], [...other]];
  return choices.every((choice, place) => isSameChoice(choice, others[place]!));
}

function isSameChoice(one: Choice, other: Choice): boolean {
  if (typeof one === 'string' || typeof other === 'string') return one === other;
  return one.programme === other.programme && isSameCategory(one.category, other.category);
}

export function isKnownChoice(choice: Choice, seats: SeatMatrix): boolean {
  const category = categoryOf(choice);
  return !!seats.programme(programmeOf(choice)) && (category === null || !!seats.category(category));
}

/** Why a choice is not known. Looking for a near name is slow, so ask `isKnownChoice` first. */
export function unknownChoice(choice: Choice, seats: SeatMatrix): string {
  const programme = programmeOf(choice);
  if (seats.programme(programme)) return unknownCategory(categoryOf(choice) ?? '', seats);
  const ids = seats.programmes.map(({ id }) => id);
  return `programme ${quote(programme)} is not in the seat matrix.${didYouMean(programme, ids, ' Correct it, or add its seats.')}`;
}
