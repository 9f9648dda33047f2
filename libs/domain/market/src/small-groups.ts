import type { ReserveStatus, SeatStatus } from './allotment';
import { isWithin, typeKey } from './horizontal-type';
import { parseTypes, type Requirement } from './requirement';
import type { MatrixRow } from './row-index';

// Where merit lists are public, a rank is a name. So the rank of someone seated with a type tells of her disability.

export type Shown<T> = T & { readonly ranksHidden: boolean };

/** `least` is the fewest of a type whose ranks are shown. */
export function shownStatus<Status extends SeatStatus>(status: Status, least: number): Shown<Status> {
  const hidesAll = tellsTypeOfAnyone(status, least);
  const small = smallGroupsIn(status, least);
  if (!hidesAll && small.length === 0) return { ...status, ranksHidden: false };
  const isShown = (reserve: ReserveStatus): boolean =>
    !hidesAll && !small.includes(reserve) && isOutside(small, reserve.closingRank, status);
  return {
    ...status,
    ranksHidden: true,
    // The first and the last of a row can be of any type. Its closing rank is of nobody who has a reserve there.
    openingRank: null,
    lastRank: null,
    closingRank: !hidesAll && small.every((group) => isReservedFor(group, status)) ? status.closingRank : null,
    reserves: status.reserves.map((one) => (isShown(one) ? one : { ...one, closingRank: null })),
  };
}

/** Whether the rank that an applicant needed in a row would tell. An unlisted row has no status, and comes as itself. */
export function isTelling(neededRank: number, row: SeatStatus | MatrixRow, hasTypes: boolean, least: number): boolean {
  return 'gate' in row ? least > 1 && asksForType(row.gate.onlyFor) : isTellingIn(row, neededRank, hasTypes, least);
}

function isTellingIn(status: SeatStatus, neededRank: number, hasTypes: boolean, least: number): boolean {
  if (tellsTypeOfAnyone(status, least)) return true;
  const small = smallGroupsIn(status, least);
  if (small.length === 0) return false;
  // Anyone can claim a type, and so would learn the rank of its last holder.
  if (hasTypes || !isOutside(small, neededRank, status)) return true;
  // Whoever is past the closing rank has a reserved type, so such a rank is told only if the seat status has it too.
  return (
    neededRank > (status.closingRank ?? 0) && status.reserves.every(({ closingRank }) => closingRank !== neededRank)
  );
}

function smallGroupsIn({ reserves }: SeatStatus, least: number): ReserveStatus[] {
  return reserves.filter(({ filled }) => filled > 0 && filled < least);
}

/** Whoever has this rank is sure to be in none of these groups. A status has the rank of only the last of each. */
function isOutside(groups: readonly ReserveStatus[], rank: number | null, status: SeatStatus): boolean {
  return groups.every(
    (group) =>
      rank === null ||
      (group.filled === 1 ? rank !== group.closingRank : rank > group.closingRank!) ||
      (rank === status.closingRank && isReservedFor(group, status)),
  );
}

function isReservedFor({ type }: ReserveStatus, { reserves }: SeatStatus): boolean {
  return reserves.some((outer) => outer.seats > 0 && isWithin(typeKey(type), typeKey(outer.type)));
}

/** In a row that is only for a type, everyone has it. */
function tellsTypeOfAnyone(status: SeatStatus, least: number): boolean {
  const { onlyFor, filled, inherited = 0, lastRank, reserves } = status;
  if (onlyFor === undefined || lastRank === null || least <= 1) return false;
  const clauses = parseTypes(onlyFor);
  if (filled + inherited < least) return asksForType(clauses);

  // In a row for one type or another, whoever lacks the one has the other, and without a count they may be few.
  const counted = reserves.map(({ type }) => typeKey(type));
  return clauses.some((clause) => {
    const types = clause.filter(({ wanted }) => wanted).map(({ tag }) => typeKey(tag));
    const uncounted = types.filter((type) => !counted.includes(type));
    return counted.some(
      (outer) => types.some((type) => isWithin(type, outer)) && uncounted.some((type) => !isWithin(type, outer)),
    );
  });
}

function asksForType(onlyFor: Requirement): boolean {
  return onlyFor.flat().some(({ wanted }) => wanted);
}
