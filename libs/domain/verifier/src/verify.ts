import { compareIds, isSameSeat, type Market, type MatrixRow, type Seat, seatOf } from '@avantan/market';
import { type Breach, type Finding, toFinding } from './finding';
import { instabilities } from './instabilities';
import { optimalSeating } from './optimal-seating';
import { type Override, overridesIn } from './overrides';
import { rowsWithRoom } from './rows-with-room';
import type { SeatGiven, Seating } from './seating';
import { takeSeats } from './take-seats';
import { Terms } from './terms';
import { typesOwed } from './types-owed';

/** All but the findings are empty unless the result is sound. */
export interface Audit {
  readonly findings: Finding[];
  readonly overrides: Override[];
  readonly typesOwed: Map<string, string[]>;
  readonly rowsWithRoom: Seat[];
}

/** Every way in which an allotment departs from the rules. None: it is the one result that they give. */
export function verify(market: Market, allotments: readonly SeatGiven[]): Finding[] {
  return new Auditor(market).examine(allotments).findings;
}

/** Arranges a market once, for all that is asked of its result. */
export class Auditor {
  private readonly terms: Terms;
  private best?: Seating;

  constructor(private readonly market: Market) {
    this.terms = new Terms(market);
  }

  /** Does now the part of the work that needs no result. */
  prepare(): this {
    this.optimal();
    return this;
  }

  audit(allotments: readonly SeatGiven[]): Audit {
    const { market } = this;
    const { findings, seating } = this.examine(allotments);
    if (findings.length > 0) return { findings, overrides: [], typesOwed: new Map(), rowsWithRoom: [] };
    return {
      findings,
      overrides: overridesIn(market, allotments, seating),
      typesOwed: typesOwed(market, allotments, seating),
      rowsWithRoom: rowsWithRoom(market, allotments, seating),
    };
  }

  examine(allotments: readonly SeatGiven[]): { findings: Finding[]; seating: Seating } {
    const { market, terms, optimal } = this;
    const { seating, usurpers } = takeSeats(terms, market, allotments, optimal);

    // A fault of one kind brings faults of the next in its train, which would only hide it.
    let breaches = instabilities(seating, usurpers, market);
    if (breaches.length === 0) breaches = shortfalls(seating, optimal());
    if (breaches.length === 0) breaches = wrongMarks(seating, allotments);
    breaches.sort((one, other) => compareIds(one.applicant ?? one.holder!, other.applicant ?? other.holder!));
    return { findings: breaches.map((breach) => toFinding(breach, market)), seating };
  }

  private readonly optimal = (): Seating => (this.best ??= optimalSeating(this.terms, this.market.choices));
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
