import { type Holder, isInherited, type Provenance } from './allotment';
import { type Applicant, compareIds, rankOn } from './applicant';
import { isSameCategory, OPEN } from './category';
import { describePool } from './check-seats';
import { familyOf } from './ladders/family';
import { Inheritance, type LadderRules } from './ladders/inheritance';
import { Placement } from './ladders/placement';
import { lotFor } from './lot';
import { counted, quote, type Report } from './problems';
import type { MatrixRow } from './row-index';
import type { SeatMatrix } from './seat-matrix';
import type { Seat } from './seat-row';

export interface Holding {
  readonly applicant: Applicant;
  readonly seat: Seat & Provenance;
}

/**
 * Reports each holder who has no room: she must be eligible for her row, and some placement must seat all holders, on
 * links that are on or off. Where there are too many holders, the later ones are reported.
 */
export function checkRoom(holdings: readonly Holding[], rules: LadderRules, report: Report): void {
  const inheritance = new Inheritance(rules);
  const obstacles = holdings.map((holding) => obstacleTo(holding, rules.seats));
  const rows = holdings.map(({ seat }, at) =>
    obstacles[at] ? undefined : rowClaimedBy(seat, rules.seats, inheritance),
  );

  for (const [programme, indexes] of byProgramme(rows)) {
    const room = new Room(inheritance, rules.seats, programme);
    if (room.takes(indexes.map((at) => rows[at]!))) continue;
    for (const at of indexes) {
      const { seats } = rules.seats.index.namesakeOf(rows[at]!);
      if (room.takes([rows[at]!])) continue;
      const { dereserved, fromCategory } = holdings[at]!.seat;
      const mayBeTwin = inheritance.hasTwins && dereserved === undefined && fromCategory === undefined;
      const hint = mayBeTwin
        ? '. Under "inherited: last", mark each inherited seat as dereserved, or give its source'
        : '';
      obstacles[at] = `it has ${counted(seats, 'seat')}, and other holders leave none free${hint}`;
    }
  }
  holdings.forEach(({ applicant, seat }, at) => {
    const place = `under ${quote(seat.category)} in ${describePool(seat)}`;
    if (obstacles[at]) report(at, `no room for ${quote(applicant.id)} ${place}: ${obstacles[at]}.`);
  });
}

interface HeldMarket extends LadderRules {
  readonly applicants: readonly Applicant[];
  readonly holders: readonly Holder[];
  readonly tieSeed: string | null;
}

/**
 * By holder, the row that is guaranteed to her, in a market that has room for all. One whose seat was inherited holds
 * the twin, if there are twins. Where they lack room, the fewest possible hold the row itself, best merit first.
 */
export function heldRows(market: HeldMarket, inheritance = new Inheritance(market)): MatrixRow[] {
  const { seats, applicants, holders, tieSeed } = market;
  const rows = holders.map((holder) => rowClaimedBy(holder, seats, inheritance));
  if (!rows.some(({ isTwin }) => isTwin)) return rows;

  const roll = new Map(applicants.map((applicant) => [applicant.id, applicant]));
  const rankOf = (at: number): number => rankOn(roll.get(holders[at]!.applicant)!, rows[at]!.meritList)!;
  const lotOf = (at: number): string => lotFor(holders[at]!.applicant, tieSeed);
  for (const [programme, indexes] of byProgramme(rows)) {
    const room = new Room(inheritance, seats, programme);
    room.takes(indexes.map((at) => rows[at]!));
    for (const { twin, count } of room.crowdedOut()) {
      const byMerit = indexes
        .filter((at) => rows[at] === twin)
        .sort((one, other) => rankOf(one) - rankOf(other) || compareIds(lotOf(one), lotOf(other)));
      for (const at of byMerit.slice(0, count)) rows[at] = seats.index.namesakeOf(twin);
    }
  }
  return rows;
}

/** The holders of one programme. Every link of its ladders is on here, and the last resort is from a row to its twin. */
class Room {
  private readonly placement: Placement;
  private readonly places: ReadonlyMap<MatrixRow, number>;
  private held: readonly number[];

  constructor(inheritance: Inheritance, { programmes, index }: SeatMatrix, programme: number) {
    const rows = index.triedAt(programmes[programme]!);
    const links = inheritance.linksOf(programmes[programme]!).map((link) => ({ ...link, isOn: true }));
    const lastResorts = inheritance.hasTwins
      ? rows.map((source) => ({ source, heir: index.twinOf(source), isOn: false }))
      : [];
    const family = familyOf([...links, ...lastResorts], rows);
    this.placement = new Placement(family);
    this.places = new Map(family.rows.map((row, place) => [row, place]));
    this.held = family.rows.map(() => 0);
  }

  /** Adds a holder to each of these rows, if all then have room. */
  takes(rows: readonly MatrixRow[]): boolean {
    const held = [...this.held];
    for (const row of rows) held[this.places.get(row)!]!++;
    const fits = this.placement.settle(held, held);
    if (fits) this.held = held;
    return fits;
  }

  /** How many holders of each twin have room only in its row. */
  crowdedOut(): { twin: MatrixRow; count: number }[] {
    const { family, seats } = this.placement;
    return family.links.flatMap(({ heir, isOn }, link) =>
      isOn || seats[link] === 0 ? [] : [{ twin: family.rows[heir]!, count: seats[link]! }],
    );
  }
}

function obstacleTo({ applicant, seat }: Holding, seats: SeatMatrix): string | undefined {
  const row = seats.index.at(seat);
  if (!row) return `the seat matrix has no such ${seats.pool(seat) ? 'category' : 'pool'}`;
  if (!seats.index.isEligible(applicant, row)) return 'she is not eligible for it';
  const isHers = row.category === OPEN || isSameCategory(row.category, applicant.category);
  return isHers ? undefined : 'she has not disclosed that category';
}

function rowClaimedBy(seat: Seat & Provenance, { index }: SeatMatrix, { hasTwins }: Inheritance): MatrixRow {
  const row = index.at(seat)!;
  return hasTwins && isInherited(seat) ? index.twinOf(row) : row;
}

/** The indexes of these rows, for each programme's index. */
function byProgramme(rows: readonly (MatrixRow | undefined)[]): Map<number, number[]> {
  const indexes = new Map<number, number[]>();
  rows.forEach((row, at) => {
    if (row) (indexes.get(row.programmeIndex) ?? indexes.set(row.programmeIndex, []).get(row.programmeIndex)!).push(at);
  });
  return indexes;
}
