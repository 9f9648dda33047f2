import { compareIds, type Market, OPEN } from '@avantan/market';
import { type Finding, finding } from './finding';
import { instabilities } from './instabilities';
import { optimalSeating } from './optimal-seating';
import { type Override, overridesIn } from './overrides';
import type { SeatGiven, Seating } from './seating';
import { takeSeats } from './take-seats';
import { Terms } from './terms';

/** Every way in which an allotment departs from the rules. None: it is the one result that they give. */
export function verify(market: Market, allotments: readonly SeatGiven[]): Finding[] {
  return findingsIn(new Terms(market), market, allotments);
}

/** The findings and, for a sound result, its overrides. It arranges the market only once for both. */
export function audit(
  market: Market,
  allotments: readonly SeatGiven[],
): { findings: Finding[]; overrides: Override[] } {
  const terms = new Terms(market);
  const findings = findingsIn(terms, market, allotments);
  return { findings, overrides: findings.length > 0 ? [] : overridesIn(market, allotments, terms) };
}

function findingsIn(terms: Terms, market: Market, allotments: readonly SeatGiven[]): Finding[] {
  const { seating, usurpers } = takeSeats(terms, market, allotments);

  // A fault of one kind brings faults of the next in its train, which would only hide it.
  let findings = instabilities(seating, usurpers, market);
  if (findings.length === 0) findings = shortfalls(seating, optimalSeating(terms, market.choices));
  if (findings.length === 0) findings = wrongMarks(seating, allotments);
  return findings.sort((one, other) => compareIds(one.applicant ?? one.holder!, other.applicant ?? other.holder!));
}

/** A stable result can fall short of the optimal one, and never beat it. */
function shortfalls(given: Seating, optimal: Seating): Finding[] {
  const { terms } = given;
  return terms.slots.flatMap((slot) => {
    const elsewhere = (one: Seating, other: Seating): string[] =>
      [...one.intake(slot).members].flatMap(({ applicant }) =>
        other.slots[applicant] === slot ? [] : [terms.idOf(applicant)],
      );
    const holders = elsewhere(given, optimal);
    return elsewhere(optimal, given).map((id, at) => finding('applicant-optimal', id, slot.seat, holders[at] ?? null));
  });
}

function wrongMarks(seating: Seating, allotments: readonly SeatGiven[]): Finding[] {
  const { terms } = seating;
  const open = terms.slots.filter(({ seat }) => seat.category === OPEN);
  const dereserved = new Set(
    open.flatMap((slot) => seating.dereserved(slot)).map((applicant) => terms.idOf(applicant)),
  );
  return allotments
    .filter((given) => given.dereserved !== undefined && given.dereserved !== dereserved.has(given.applicant))
    .map((given) => finding('dereserved', given.applicant, terms.slotOf(given)!.seat, given.applicant));
}
