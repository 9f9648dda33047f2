import {
  type Allocation,
  isSameSeat,
  type Market,
  rankOn,
  type SeatRow,
  type SeatStatus,
  shownStatus,
} from '@avantan/market';
import type { Closing, ClosingRow } from '@avantan/proof';

/** For each programme, what an applicant needs to see that it closed before her. It has no rank that the seat status hides. */
export function closingRanksOf(
  market: Market,
  { allotments, seatStatus }: Allocation,
  hideRanksBelow: number,
): Omit<Closing, 'salt'>[] {
  const { seats, holders } = market;
  const [kept, hasHolders] = [keptRanks(market, allotments), new Set(holders.map(({ programme }) => programme))];
  const rows = new Map(seats.programmes.map(({ id }) => [id, [] as ClosingRow[]]));
  for (const status of seatStatus) {
    const row = seats.row(status)!;
    // A lent seat may be one that a holder is guaranteed.
    const spare = status.vacant + (hasHolders.has(status.programme) ? 0 : status.lent);
    if (spare > 0 || status.lastRank !== null)
      rows.get(status.programme)!.push(closingRow(row, status, spare, kept.get(row), hideRanksBelow));
  }
  return seats.programmes.map(({ id, institute }) => ({ programme: id, institute, rows: rows.get(id)! }));
}

function closingRow(
  { pool, category, requires, onlyFor = '', meritList }: SeatRow,
  status: SeatStatus,
  spare: number,
  kept: ReadonlySet<number> | undefined,
  hideRanksBelow: number,
): ClosingRow {
  const { closingRank, ranksHidden, ...shown } = shownStatus(status, hideRanksBelow);
  const reserves = shown.reserves
    .filter(({ seats }) => seats > 0)
    // Those in inherited seats may sit in the row's twin, where no reserve counts.
    .map(({ type, seats, filled, closingRank }) => ({
      type,
      filled,
      closingRank,
      isUnmet: filled < seats && !status.inherited,
    }));
  const ranks = new Set([closingRank, ...reserves.map((reserve) => reserve.closingRank)]);
  return {
    ...{ pool, category, requires, onlyFor, meritList, spare, closingRank, ranksHidden, reserves },
    kept: [...ranks].filter((rank): rank is number => rank !== null && !!kept?.has(rank)),
  };
}

/** By row, the ranks of the holders who stayed in it. */
function keptRanks(
  { seats, holders, applicants }: Market,
  allotments: Allocation['allotments'],
): Map<SeatRow | undefined, Set<number>> {
  const held = new Map(holders.map((holder) => [holder.applicant, holder]));
  const stayed = new Set(
    allotments
      .filter((seat) => held.has(seat.applicant) && isSameSeat(held.get(seat.applicant)!, seat))
      .map(({ applicant }) => applicant),
  );
  const ranks = new Map<SeatRow | undefined, Set<number>>();
  for (const applicant of applicants) {
    const row = stayed.has(applicant.id) ? seats.row(held.get(applicant.id)!) : undefined;
    if (row) ranks.set(row, (ranks.get(row) ?? new Set<number>()).add(rankOn(applicant, row.meritList)!));
  }
  return ranks;
}
