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

/** Grants claims one by one, and says for each which holder, under another row, would have to give up her guarantee. */
function borrowerFinder(seating: Seating): (claim: Claim) => number | undefined {
  const granted = new Map<MatrixRow, number>();
  const left = new Map<MatrixRow, Intake>();
  const gone = (row: MatrixRow): number => seating.offers(row) - (left.get(row)?.size ?? seating.offers(row));

  return ({ row }) => {
    const family = seating.terms.families[row.index]!;
    granted.set(row, (granted.get(row) ?? 0) + 1);
    const gotWithout = (released: MatrixRow | undefined): number =>
      placeSeats(family, {
        offers: (each) => seating.offers(each) + (granted.get(each) ?? 0) - gone(each) - Number(each === released),
        guaranteed: (each) => Math.max(0, seating.guaranteed(each) - gone(each) - Number(each === released)),
      }).got[family.rows.indexOf(row)]!;

    const holding = family.rows.filter((each) => each !== row && seating.guaranteed(each) === seating.offers(each));
    const borrowers = holding.filter((each) => gone(each) < seating.offers(each));
    // The last to inherit is the first to give back, and a row's own seats go last of all.
    const byLink = family.links.toReversed().map(({ heir }) => family.rows[heir]!);
    const before = gotWithout(undefined);
    const borrower = byLink.find((each) => borrowers.includes(each) && gotWithout(each) > before);
    if (!borrower) return undefined;
    if (!left.has(borrower)) left.set(borrower, seating.unguaranteed(borrower));
    return left.get(borrower)!.removeWeakest()!.applicant;
  };
}
