import type { AllotmentEvent, Seat } from './events';

/**
 * Who holds which seat. Kafka keeps order only for one applicant, so events are put back in the feed's order, and used
 * only up to the first that is missing. A round that is not yet whole is left out. `events` has no repeats.
 */
export function admissions(events: readonly AllotmentEvent[]): Map<string, Seat> {
  const ordered = events.toSorted((one, other) => Number(one.sequence) - Number(other.sequence));
  const gapless = ordered.filter(({ sequence }, at) => Number(sequence) === at + 1);
  const lastWhole = gapless.findLastIndex(({ publication, data }) => !publication || data.applicant === undefined);

  const seats = new Map<string, Seat>();
  for (const { data } of gapless.slice(0, lastWhole + 1)) {
    if (data.seat) seats.set(data.applicant!, data.seat);
    else if (data.applicant !== undefined) seats.delete(data.applicant);
  }
  return seats;
}
