import {
  isWithin,
  type MatrixRow,
  parseTypes,
  type Requirement,
  type ReserveStatus,
  type SeatStatus,
  typeKey,
} from '@avantan/market';
import type { Miss } from '@avantan/verifier';

// Where merit lists are public, a rank is a name. So the rank of someone seated with a type tells of her disability.

type Shown<T> = T & { readonly ranksHidden: boolean };

/** `least` is the fewest of a type whose ranks are shown. */
export function shownStatus<Status extends SeatStatus>(status: Status, least: number): Shown<Status> {
  if (isSmallGroup(status, least)) {
    const reserves = status.reserves.map((one) => ({ ...one, closingRank: null }));
    return { ...status, ranksHidden: true, openingRank: null, lastRank: null, closingRank: null, reserves };
  }
  const small = smallGroupsIn(status, least);
  if (small.length === 0) return { ...status, ranksHidden: false };
  const isReservedFor = ({ type }: ReserveStatus): boolean =>
    status.reserves.some((outer) => outer.seats > 0 && isWithin(typeKey(type), typeKey(outer.type)));
  const isOfSmallGroup = (rank: number | null): boolean => small.some(({ closingRank }) => closingRank === rank);
  return {
    ...status,
    ranksHidden: true,
    // The first and the last of a row can be of any type. Its closing rank is of nobody who has a reserve there.
    openingRank: null,
    lastRank: null,
    closingRank: small.every(isReservedFor) ? status.closingRank : null,
    reserves: status.reserves.map((one) => (isOfSmallGroup(one.closingRank) ? { ...one, closingRank: null } : one)),
  };
}

/**
 * The rank that she needed is somebody's. Anyone can claim a type, and so would learn the rank of its last holder. An
 * unlisted row has no status, and comes as itself.
 */
export function shownMiss(miss: Miss, row: SeatStatus | MatrixRow, hasTypes: boolean, least: number): Shown<Miss> {
  if (!('rank' in miss) || miss.neededRank === null) return { ...miss, ranksHidden: false };
  const isTelling =
    'gate' in row
      ? least > 1 && asksForType(row.gate.onlyFor)
      : isSmallGroup(row, least) ||
        smallGroupsIn(row, least).some(({ closingRank }) => hasTypes || closingRank === miss.neededRank);
  if (!isTelling) return { ...miss, ranksHidden: false };
  const message = `Your rank, ${miss.rank}, was not enough here. The rank needed is not shown, since it could reveal who has a reserved type.`;
  return { ...miss, ranksHidden: true, neededRank: null, message };
}

function smallGroupsIn({ reserves }: SeatStatus, least: number): ReserveStatus[] {
  return reserves.filter(({ filled }) => filled > 0 && filled < least);
}

/** In a row that is only for a type, everyone has it. */
function isSmallGroup({ onlyFor, filled, inherited = 0, lastRank }: SeatStatus, least: number): boolean {
  return onlyFor !== undefined && lastRank !== null && filled + inherited < least && asksForType(parseTypes(onlyFor));
}

function asksForType(onlyFor: Requirement): boolean {
  return onlyFor.flat().some(({ wanted }) => wanted);
}
