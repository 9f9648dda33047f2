import {
  type Allotment,
  type Market,
  OBC,
  rankOn,
  reservesByKey,
  type SeatRow,
  type SeatStatus,
  typesGivenBy,
} from '@avantan/market';

/** What one seat row has taken in. */
class Tally {
  filled = 0;
  lent = 0;
  opening: number | null = null;
  last: number | null = null;
  closing: number | null = null;
  readonly byType = new Map<string, { filled: number; closingRank: number }>();
  readonly reserves: ReadonlyMap<string, number>;

  constructor(row: SeatRow) {
    this.reserves = reservesByKey(row.reserves);
  }

  seat(rank: number, horizontal: readonly string[], dereserved: boolean): void {
    if (!dereserved) this.filled++;
    this.opening = Math.min(rank, this.opening ?? rank);
    this.last = Math.max(rank, this.last ?? rank);
    const types = horizontal.length > 0 ? [...typesGivenBy(horizontal)] : [];
    if (!types.some((type) => this.reserves.has(type))) this.closing = Math.max(rank, this.closing ?? rank);
    for (const type of types) {
      const { filled = 0, closingRank = rank } = this.byType.get(type) ?? {};
      this.byType.set(type, { filled: filled + 1, closingRank: Math.max(rank, closingRank) });
    }
  }
}

/** For each seat row, how it filled and at which ranks. */
export function seatStatus({ seats, applicants }: Market, allotments: readonly Allotment[]): SeatStatus[] {
  const tallies = new Map<SeatRow | undefined, Tally>(seats.rows.map((row) => [row, new Tally(row)]));
  const given = new Map<string, Allotment>();
  for (const allotment of allotments) given.set(allotment.applicant, allotment);

  for (const applicant of applicants) {
    const allotment = given.get(applicant.id);
    if (!allotment) continue;
    const rank = rankOn(applicant, seats.pool(allotment)!.meritList)!;
    // A pool with no `OPEN` row can still seat people under `OPEN`, in lent seats. They have no row to show in.
    tallies.get(seats.row(allotment))?.seat(rank, applicant.horizontal, allotment.dereserved);
    const lender = allotment.dereserved && tallies.get(seats.row({ ...allotment, category: OBC }));
    if (lender) lender.lent++;
  }

  const types = [...seats.types];
  return seats.rows.map((row) => {
    const { filled, lent, opening, last, closing, byType, reserves } = tallies.get(row)!;
    return {
      programme: row.programme,
      pool: row.pool,
      category: row.category,
      seats: row.seats,
      filled,
      lent,
      vacant: row.seats - filled - lent,
      openingRank: opening,
      lastRank: last,
      closingRank: closing,
      reserves: types.map(([key, type]) => ({
        type,
        seats: reserves.get(key) ?? 0,
        filled: byType.get(key)?.filled ?? 0,
        closingRank: byType.get(key)?.closingRank ?? null,
      })),
    };
  });
}
