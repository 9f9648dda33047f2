import { compareIds, isSameSeat, type Market, type MatrixRow, seatOf } from '@avantan/market';
import { type Breach, type Finding, toFinding } from './finding';
import { instabilities } from './instabilities';
import { optimalSeating } from './optimal-seating';
import { type Override, overridesIn } from './overrides';
import type { SeatGiven, Seating } from './seating';
import { takeSeats } from './take-seats';
import { Terms } from './terms';

/** Every way in which an allotment departs from the rules. None: it is the one result that they give. */
export function verify(market: Market, allotments: readonly SeatGiven[]): Finding[] {
  return examine(market, allotments).findings;
}

/** The findings and, for a sound result, its overrides. It arranges the market only once for both. */
export function audit(
  market: Market,
  allotments: readonly SeatGiven[],
): { findings: Finding[]; overrides: Override[] } {
  const { findings, seating } = examine(market, allotments);
  return { findings, overrides: findings.length > 0 ? [] : overridesIn(market, allotments, seating) };
}

function examine(market: Market, allotments: readonly SeatGiven[]): { findings: Finding[]; seating: Seating } {
  const terms = new Terms(market);
  let best: Seating | undefined;
  const optimal = (): Seating => (best ??= optimalSeating(terms, market.choices));
  const { seating, usurpers } = takeSeats(terms, market, allotments, optimal);

  // A fault of one kind brings faults of the next in its train, which would only hide it.
  let breaches = instabilities(seating, usurpers, market);
  if (breaches.length === 0) breaches = shortfalls(seating, optimal());
  if (breaches.length === 0) breaches = wrongMarks(seating, allotments);
  breaches.sort((one, other) => compareIds(one.applicant ?? one.holder!, other.applicant ?? other.holder!));
  return { findings: breaches.map((breach) => toFinding(breach, market)), seating };
}

/** A stable result can fall short of the optimal one, and never beat it. */
function shortfalls(given: Seating, optimal: Seating): Breach[] {
  const { terms } = given;
  return terms.rows.flatMap((row) => {
    if (optimal.offers(row) === 0) return [];
    const elsewhere = (one: Seating, other: Seating): string[] =>
      [...one.intake(row).members].flatMap(({ applicant }) =>
        other.rows[applicant] === row ? [] : [terms.idOf(applicant)],
      );
    const holders = elsewhere(given, optimal);
    return elsewhere(optimal, given).map((applicant, at): Breach => ({
      rule: 'applicant-optimal',
      applicant,
      seat: seatOf(row),
      holder: holders[at] ?? null,
    }));
  });
}

/** A mark or a source that an allotment leaves out is not checked. A blank source says that the seat is the row's own. */
function wrongMarks(seating: Seating, allotments: readonly SeatGiven[]): Breach[] {
  const { terms } = seating;
  const sources = new Map<number, MatrixRow>(terms.rows.flatMap((row) => [...seating.sourcesIn(row)]));
  return allotments.flatMap(({ applicant: id, programme, dereserved, fromPool = '', fromCategory }): Breach[] => {
    const applicant = terms.indexOf(id)!;
    const source = sources.get(applicant);
    const isSourceWrong =
      fromCategory !== undefined &&
      (source
        ? !isSameSeat(source, { programme, pool: fromPool, category: fromCategory })
        : fromPool + fromCategory !== '');
    if (!isSourceWrong && (dereserved === undefined || dereserved === (source !== undefined))) return [];
    const seat = seatOf(seating.rows[applicant]!);
    return [{ rule: 'dereserved', applicant: id, seat, holder: id, ...(isSourceWrong && { source: source ?? null }) }];
  });
}
