import type { Response, SeatFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';

interface Details {
  readonly round?: number;
  readonly seat?: SeatFragment & { readonly round: number };
  readonly lost?: SeatFragment | null;
  readonly regained?: SeatFragment | null;
  readonly response?: Response;
  readonly category?: string | null;
  readonly horizontal?: readonly string[];
  readonly claim?: { readonly category: string | null; readonly horizontal: string | null };
}

export function seatInShort({ programme, pool, category }: SeatFragment): string {
  return `${programme} (${[category, pool].filter(Boolean).join(', ')})`;
}

/** The gist of an event's `details`, in a line. */
export function eventDetails(details: unknown): string {
  const { round, seat, lost, regained, response, category, horizontal = [], claim } = details as Details;
  const number = round ?? seat?.round;
  const parts = [
    number && v.round(number),
    response && v[response],
    category,
    ...horizontal,
    claim?.category,
    claim?.horizontal,
    ...[seat, lost, regained].map((each) => each && seatInShort(each)),
  ];
  return parts.filter(Boolean).join(' · ');
}
