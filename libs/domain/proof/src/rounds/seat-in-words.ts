import { quote } from '@avantan/market';
import type { ProvenSeat } from '../formats/seat';

export function seatInWords(seat: ProvenSeat | null | undefined): string {
  if (!seat) return 'no seat';
  const pool = seat.pool && ` in pool ${quote(seat.pool)}`;
  return `a seat at ${quote(seat.programme)} under ${quote(seat.category)}${pool}`;
}
