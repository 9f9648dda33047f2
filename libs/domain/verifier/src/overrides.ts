import { type Market, type MatrixRow, type Seat, seatOf } from '@avantan/market';
import { type Claim, claimsAgainst, type Position } from './claims';
import type { Intake } from './intake';
import { placeSeats } from './place-seats';
import { type SeatGiven, Seating } from './seating';
import { Terms } from './terms';

/** A holder kept a seat that, with no guarantees, the row would have given to someone who wanted it. */
export interface Override {
  readonly seat: Seat;
  readonly holder: string;
  readonly passedOver: string;
  /** `CATEGORY`: the seat stayed with a holder under another row, which had inherited it. */
  readonly overrode: 'MERIT' | 'RESERVE' | 'CATEGORY';
}

/** For a result that is known to be sound. */
export function overridesIn(market: Market, allotments: readonly SeatGiven[], known?: Seating): Override[] {
  if (market.holders.length === 0) return [];
  const seating = known ?? Seating.of(new Terms(market), allotments);
  const { terms } = seating;
  const intakes: Intake[] = [];
  const unguaranteed: Position = {
    terms,
    rows: seating.rows,
    intake: (row) => (intakes[row.index] ??= seating.unguaranteed(row)),
    capacity: (row, offers) => Math.max(seating.offers(row), seating.capacity(row, offers, false)),
  };

  const borrowerFrom = borrowerFinder(seating);
  return claimsAgainst(unguaranteed, market.choices).flatMap((claim): Override[] => {
    const { row, claimant, rival } = claim;
    const holder = rival?.applicant ?? borrowerFrom(claim);
    if (holder === undefined) return [];
    const overrode = !rival ? 'CATEGORY' : claimant.merit < rival.merit ? 'MERIT' : 'RESERVE';
    return [{ seat: seatOf(row), holder: terms.idOf(holder), passedOver: terms.idOf(claimant.applicant), overrode }];
  });
}

/**
 * Says, claim after claim, which holder has under another row a seat that would be the claimant's. Only a row in which all
 * are guaranteed can keep one so.
 */
function borrowerFinder(seating: Seating): (claim: Claim) => number | undefined {
  const unnamed = new Map<MatrixRow, Intake>();
  const unnamedIn = (row: MatrixRow): Intake =>
    unnamed.get(row) ?? unnamed.set(row, seating.unguaranteed(row)).get(row)!;

  return ({ row }) => {
    const family = seating.terms.families[row.index]!;
    const { seats } = placeSeats(family, seating);
    const links = family.links.map(({ source, heir }) => ({ source, heir: family.rows[heir]! }));
    const sources = links.filter(({ heir }) => heir === row).map(({ source }) => source);
    const loans = links.filter(
      ({ heir }, link) =>
        seats[link]! > 0 &&
        heir !== row &&
        seating.guaranteed(heir) === seating.offers(heir) &&
        unnamedIn(heir).size > 0,
    );
    // Failing a loan from one of its own sources, the seat went by a chain of them.
    const loan = loans.findLast(({ source }) => sources.includes(source)) ?? loans.at(-1);
    return loan && unnamedIn(loan.heir).removeWeakest()!.applicant;
  };
}
