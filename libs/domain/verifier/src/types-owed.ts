import { heldRows, isInherited, type Market, type MatrixRow, reservesByKey, typesGivenBy } from '@avantan/market';
import type { Intake, Member } from './intake';
import type { Profile } from './reserves-met';
import { runnersUp } from './runners-up';
import { type SeatGiven, Seating } from './seating';
import { Terms } from './terms';

const NO_TYPE = '';

/**
 * Those in a sound result whom their row would not have chosen, from the same offers, had they no horizontal types. For
 * each, the keys of her types of which any one, with the types outside it, would have been enough.
 */
export function typesOwed(market: Market, allotments: readonly SeatGiven[], known?: Seating): Map<string, string[]> {
  const owed = new Map<string, string[]>();
  const rows = rowsWhereTypesCounted(market, allotments);
  if (rows.length === 0) return owed;

  const seating = known ?? Seating.of(new Terms(market), allotments);
  for (const [row, rejected] of runnersUp(seating, market.choices, rows)) {
    if (rejected.length === 0) continue;
    for (const peers of peersIn(seating.intake(row))) {
      // A row only ever gives up the last of a profile, so leaving out the first gives the thresholds of them all.
      const thresholdWith = thresholdsWithout(peers[0]!, row, rejected, seating);
      for (const { applicant, merit } of peers.filter(({ merit }) => merit >= thresholdWith(NO_TYPE))) {
        const { id, horizontal } = market.applicants[applicant]!;
        owed.set(id, [...typesGivenBy(horizontal)].filter((type) => merit < thresholdWith(type)).sort());
      }
    }
  }
  return owed;
}

/** Those that seat, with no guarantee, someone of a type that they reserve for. It spares arranging the market. */
function rowsWhereTypesCounted(market: Market, allotments: readonly SeatGiven[]): MatrixRow[] {
  const { seats, applicants, holders, rulebook } = market;
  if (seats.rows.every(({ reserves }) => reservesByKey(reserves).size === 0)) return [];
  const claims = new Map<string, readonly string[]>();
  for (const { id, horizontal } of applicants) if (horizontal.length > 0) claims.set(id, horizontal);
  if (claims.size === 0) return [];

  const held = new Map<string, MatrixRow | undefined>();
  heldRows(market).forEach((row, at) => claims.has(holders[at]!.applicant) && held.set(holders[at]!.applicant, row));
  const rows = new Set<MatrixRow>();
  for (const given of allotments) {
    const horizontal = claims.get(given.applicant);
    if (!horizontal || (rulebook?.inherited === 'last' && isInherited(given))) continue;
    const row = seats.index.at(given)!;
    if (rows.has(row) || held.get(given.applicant) === row) continue;
    const reserves = reservesByKey(row.reserves);
    if (seats.reservedTypesOf(horizontal).some((type) => reserves.has(type))) rows.add(row);
  }
  return [...rows];
}

/** Those with a reserved type and no guarantee, by profile, best first. */
function peersIn({ members }: Intake): Member[][] {
  const typed = [...members].filter(({ profile, isGuaranteed }) => profile.length > 0 && !isGuaranteed);
  const peers = new Map<Profile, Member[]>(typed.map(({ profile }) => [profile, []]));
  for (const member of typed.sort((one, other) => one.merit - other.merit)) peers.get(member.profile)!.push(member);
  return [...peers.values()];
}

/** Lets the row fill her seat from those whom it rejected. Then says what merit she needs to get back in with one type. */
function thresholdsWithout(
  absent: Member,
  row: MatrixRow,
  rejected: readonly Member[],
  seating: Seating,
): (type: string) => number {
  const { terms } = seating;
  const capacity = seating.offers(row);
  const intake = terms.emptyIntake(row);
  for (const member of seating.intake(row).members) if (member !== absent) intake.add(member);
  for (const member of rejected) intake.admit(member, capacity);

  const known = new Map<string, number>();
  return (type) => {
    if (!known.has(type)) known.set(type, intake.threshold(terms.market.seats.reservedTypesOf([type]), capacity));
    return known.get(type)!;
  };
}
