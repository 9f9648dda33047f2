import {
  type Applicant,
  OPEN,
  type Pool,
  type Programme,
  rankOn,
  type SeatMatrix,
  typeKey,
  typesGivenBy,
} from '@avantan/market';
import type { SeatStatusType } from '../results/results.types';
import type { ChanceType } from './prospects.types';

export type StatusOf = (pool: Pool, category: string) => SeatStatusType | undefined;

/** What a programme offers her, by category. Undefined if she is eligible for none of its pools. */
export function chancesAt(
  programme: Programme,
  applicant: Applicant,
  seats: SeatMatrix,
  statusOf: StatusOf,
): ChanceType[] | undefined {
  const eligible = seats.eligibility.of(applicant);
  const pools = programme.pools.filter(({ index }) => eligible[index]);
  if (pools.length === 0) return undefined;
  const own = applicant.category && seats.category(applicant.category);
  return (own ? [OPEN, own] : [OPEN]).flatMap((category) =>
    pools
      .filter((pool) => pool.rows[seats.categoryIndex(category)!]?.seats || hasSeated(statusOf(pool, category)))
      .map((pool) => chanceIn(pool, category, applicant, statusOf(pool, category)))
      .sort((one, other) => Number(other.hadRoom) - Number(one.hadRoom) || margin(other) - margin(one))
      .slice(0, 1),
  );
}

/** A row with no seats of its own can be lent some. */
function hasSeated(status: SeatStatusType | undefined): boolean {
  return !!status && (status.ranksHidden || status.lastRank !== null);
}

function chanceIn(pool: Pool, category: string, applicant: Applicant, status?: SeatStatusType): ChanceType {
  const rank = rankOn(applicant, pool.meritList)!;
  if (!status) return { category, rank, closingRank: null, hadRoom: false, ranksHidden: false };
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
    hadRoom: status.vacant + status.lent > 0,
    ranksHidden:
      status.ranksHidden &&
      (status.closingRank === null ||
        used.some((own) => !others.includes(own) && !(hers.includes(own) && own.closingRank))),
  };
}

/** Pools can go by different merit lists, so their closing ranks compare only against her own. */
function margin({ closingRank, rank }: ChanceType): number {
  return (closingRank ?? 0) / rank;
}
