import type { AllotmentEvent, Seat } from './events';

/**
 * Who holds which seat, as of the last round of which every event is here. Kafka keeps order only for one applicant, so a
 * round's own event can overtake its seat events; it says how many to wait for. `events` has no repeats.
 */
export function admissions(events: readonly AllotmentEvent[]): { round: number; seats: Map<string, Seat> } {
  const missing = new Map<number, number>();
  const published = new Set<number>();
  for (const { type, publication, data } of events) {
    if (type === 'avantan.round.published') published.add(data.round);
    if (publication) missing.set(publication, (missing.get(publication) ?? 0) + (data.seatEvents ?? -1));
  }
  let round = 0;
  while (published.has(round + 1) && missing.get(round + 1) === 0) round++;

  const seats = new Map<string, Seat>();
  for (const { data } of events) {
    if (data.applicant === undefined || data.round > round) continue;
    if (data.seat) seats.set(data.applicant, data.seat);
    else seats.delete(data.applicant);
  }
  return { round, seats };
}
