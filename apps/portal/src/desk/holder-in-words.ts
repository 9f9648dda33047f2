import type { HolderFragment, SeatFragment } from '../api/generated';
import { capitalised, nameInWords, typeName } from '../language/names';
import { requirementInWords } from '../language/requirement-in-words';
import { v } from '../language/vocabulary.words';
import { seatSource } from '../record/seat-source';
import { w } from './desk.words';

export function claimsInWords(
  { category, horizontal }: { category: string | null; horizontal: readonly string[] },
  requires = '',
): string {
  const claims = [category, ...horizontal.map(typeName), capitalised(requirementInWords(requires))];
  return claims.filter(Boolean).join(', ') || v.none;
}

/** Whatever gave her the seat besides her rank in its row. */
export function groundsInWords({ seat, reserves }: HolderFragment, rowName: (row: SeatFragment) => string): string[] {
  const source = seatSource(seat, rowName);
  return [
    ...(reserves.length > 0 ? [w.byReserve(reserves.map(nameInWords).join(', '))] : []),
    ...(source ? [w.passedOn(source)] : []),
    ...(seat.extra ? [w.granted] : []),
  ];
}
