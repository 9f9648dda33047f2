import type { HolderFragment, SeatFragment } from '../api/generated';
import { nameInWords, typeName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { seatSource } from '../record/seat-source';
import { w } from './desk.words';

export function claimsInWords({ category, horizontal }: HolderFragment): string {
  return [...(category ? [category] : []), ...horizontal.map(typeName)].join(', ') || v.none;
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
