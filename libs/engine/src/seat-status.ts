import {
  type Allotment,
  type Applicant,
  type Market,
  OBC,
  rankOn,
  reservesByKey,
  seatOf,
  type SeatRow,
  type SeatStatus,
  typesGivenBy,
} from '@avantan/market';

interface Seated {
  readonly rank: number;
  readonly types: ReadonlySet<string>;
  readonly dereserved: boolean;
}

/** For each seat row, how it filled and at which ranks. */
export function seatStatus({ seats, applicants }: Market, allotments: readonly Allotment[]): SeatStatus[] {
  const roll = new Map<string, Applicant | undefined>(allotments.map(({ applicant }) => [applicant, undefined]));
  for (const applicant of applicants) if (roll.has(applicant.id)) roll.set(applicant.id, applicant);
  const seatedIn = new Map<SeatRow | undefined, Seated[]>(seats.rows.map((row) => [row, []]));
  const lentBy = new Map<SeatRow | undefined, number>();

  for (const allotment of allotments) {
    const applicant = roll.get(allotment.applicant)!;
    const { dereserved } = allotment;
    const rank = rankOn(applicant, seats.pool(allotment)!.meritList)!;
    // A pool with no `OPEN` row can still seat people under `OPEN`, in lent seats. They have no row to show in.
    seatedIn.get(seats.row(allotment))?.push({ rank, types: typesGivenBy(applicant.horizontal), dereserved });
    if (!dereserved) continue;
    const lender = seats.row({ ...allotment, category: OBC });
    lentBy.set(lender, (lentBy.get(lender) ?? 0) + 1);
  }

  return seats.rows.map((row) => {
    const seated = seatedIn.get(row)!.sort((one, other) => one.rank - other.rank);
    const reserves = reservesByKey(row.reserves);
    const filled = seated.filter(({ dereserved }) => !dereserved).length;
    const lent = lentBy.get(row) ?? 0;
    return {
      ...seatOf(row),
      seats: row.seats,
      filled,
      lent,
      vacant: row.seats - filled - lent,
      openingRank: seated[0]?.rank ?? null,
      lastRank: worstRank(seated),
      closingRank: worstRank(seated.filter(({ types }) => ![...types].some((type) => reserves.has(type)))),
      reserves: [...seats.types].map(([key, type]) => {
        const ofType = seated.filter(({ types }) => types.has(key));
        return { type, seats: reserves.get(key) ?? 0, filled: ofType.length, closingRank: worstRank(ofType) };
      }),
    };
  });
}

function worstRank(byRank: readonly Seated[]): number | null {
  return byRank.at(-1)?.rank ?? null;
}
