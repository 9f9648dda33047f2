import {
  type Applicant,
  type Market,
  type MatrixRow,
  rankOn,
  reservesByKey,
  type SeatRow,
  type SeatStatus,
  typesGivenBy,
} from '@avantan/market';

export interface Seated {
  readonly applicant: Applicant;
  readonly row: MatrixRow;
  /** Undefined for one of the row's own seats. */
  readonly source: MatrixRow | undefined;
}

/** What one seat row has taken in. */
class Tally {
  filled = 0;
  lent = 0;
  inherited = 0;
  opening: number | null = null;
  last: number | null = null;
  closing: number | null = null;
  readonly byType = new Map<string, { filled: number; closingRank: number }>();
  readonly reserves: ReadonlyMap<string, number>;

  constructor(row: SeatRow) {
    this.reserves = reservesByKey(row.reserves);
  }

  seat(rank: number, horizontal: readonly string[], isInherited: boolean): void {
    if (isInherited) this.inherited++;
    else this.filled++;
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
export function seatStatus({ seats, rulebook }: Market, seated: readonly Seated[]): SeatStatus[] {
  const tallies = new Map<SeatRow | undefined, Tally>(seats.rows.map((row) => [row, new Tally(row)]));
  for (const { applicant, row, source } of seated) {
    // An unlisted row can seat people in inherited seats. They have no row of the seat file to show in.
    tallies.get(row.listed)?.seat(rankOn(applicant, row.meritList)!, applicant.horizontal, source !== undefined);
    if (source) tallies.get(source.listed)!.lent++;
  }

  const types = [...seats.types];
  return seats.rows.map((row) => {
    const { filled, lent, inherited, opening, last, closing, byType, reserves } = tallies.get(row)!;
    return {
      programme: row.programme,
      pool: row.pool,
      category: row.category,
      seats: row.seats,
      filled,
      lent,
      vacant: row.seats - filled - lent,
      ...(rulebook && { inherited }),
      ...(row.onlyFor && { onlyFor: row.onlyFor }),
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
