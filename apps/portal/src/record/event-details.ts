import type { Response, SeatFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { w } from './record.words';
import { seatSource, type SourcedSeat } from './seat-source';

interface Details {
  readonly round?: number;
  readonly seat?: SeatFragment & SourcedSeat & { readonly round: number };
  readonly lost?: SeatFragment | null;
  readonly regained?: SeatFragment | null;
  readonly response?: Response;
  readonly category?: string | null;
  readonly horizontal?: readonly string[];
  readonly policy?: { readonly rulebook?: { readonly rules: { readonly title?: string } } };
  readonly claim?: { readonly category: string | null; readonly horizontal: string | null };
}

export function seatInShort({ programme, pool, category }: SeatFragment): string {
  return `${programme} (${[category, pool].filter(Boolean).join(', ')})`;
}

/** The gist of an event's `details`, in a line. */
export function eventDetails(details: unknown): string {
  const { round, seat, lost, regained, response, category, horizontal = [], claim, policy } = details as Details;
  const number = round ?? seat?.round;
  const source = seat && seatSource(seat);
  const parts = [
    number && v.round(number),
    response && v[response],
    category,
    ...horizontal,
    claim?.category,
    claim?.horizontal,
    ...[seat, lost, regained].map((each) => each && seatInShort(each)),
    source && w.passedOn(source),
    policy && (policy.rulebook ? v.rulebookTitled(policy.rulebook.rules.title) : v.noRulebook),
  ];
  return parts.filter(Boolean).join(' · ');
}
