import {
  type Applicant,
  type MatrixRow,
  OPEN,
  type Programme,
  rankOn,
  type Seat,
  type SeatMatrix,
  typeKey,
  typesGivenBy,
} from '@avantan/market';
import type { SeatStatusType } from '../results/results.types';
import type { ChanceType } from './prospects.types';

/** What is known of each row before the next round. */
export interface Precedent {
  /** In the last published round. */
  statusOf(row: Seat): SeatStatusType | undefined;
  /** A ladder of the rulebook in force leads to it. */
  canInherit(row: Seat): boolean;
  /** That round would have seated one more applicant in it, whatever her rank. */
  hadRoom(row: Seat): boolean;
}

/** What a programme offers her, by category. Undefined if she is eligible for none of its rows. */
export function chancesAt(
  programme: Programme,
  applicant: Applicant,
  seats: SeatMatrix,
  precedent: Precedent,
): ChanceType[] | undefined {
  const own = applicant.category && seats.category(applicant.category);
  const credentials = seats.index.gates.credentialsOf(applicant);
  const rows = seats.index
    .triedAt(programme)
    .filter(
      (row) => (row.category === OPEN || row.category === own) && seats.index.isEligible(applicant, row, credentials),
    );
  if (rows.length === 0) return undefined;
  return (own ? [OPEN, own] : [OPEN]).flatMap((category) =>
    rows
      .filter((row) => row.category === category)
      .filter(
        (row) =>
          row.seats > 0 || hasSeated(precedent.statusOf(row)) || precedent.canInherit(row) || precedent.hadRoom(row),
      )
      .map((row) => chanceIn(row, applicant, precedent))
      .sort((one, other) => Number(other.hadRoom) - Number(one.hadRoom) || margin(other) - margin(one))
      .slice(0, 1),
  );
}

/** A row with no seats of its own can be lent some. */
function hasSeated(status: SeatStatusType | undefined): boolean {
  return !!status && (status.ranksHidden || status.lastRank !== null);
}

function chanceIn(row: MatrixRow, applicant: Applicant, precedent: Precedent): ChanceType {
  const [{ category }, rank, status] = [row, rankOn(applicant, row.meritList)!, precedent.statusOf(row)];
  const hadRoom = precedent.hadRoom(row);
  if (!status) return { category, rank, closingRank: null, hadRoom, ranksHidden: false };
  const types = typesGivenBy(applicant.horizontal);
  const used = status.reserves.filter(({ seats, filled }) => seats > 0 && filled > 0);
  const others = used.filter(({ type }) => !types.has(typeKey(type)));
  // The last of her type may owe the seat to a reserve that she lacks, and that rank would flatter her.
  const hers = used.filter(
    (own) =>
      !others.includes(own) &&
      others.every(({ closingRank }) => closingRank !== null && closingRank !== own.closingRank),
  );
  return {
    category,
    rank,
    closingRank: Math.max(...[status, ...hers].map(({ closingRank }) => closingRank ?? 0)) || null,
    hadRoom,
    ranksHidden:
      status.ranksHidden &&
      (status.closingRank === null ||
        used.some((own) => !others.includes(own) && !(hers.includes(own) && own.closingRank))),
  };
}

/** Rows can go by different merit lists, so their closing ranks compare only against her own. */
function margin({ closingRank, rank }: ChanceType): number {
  return (closingRank ?? 0) / rank;
}
