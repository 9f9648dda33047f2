import {
  type MatrixRow,
  requirementText,
  type Seat,
  type SeatMatrix,
  type SeatStatus,
  type Shown,
} from '@avantan/market';
import type { Prospectus, ProspectusRow, RowTerms } from '@avantan/search';

/** What is known of each row before the next round. */
export interface Precedent {
  /** In the last published round, as visitors see it. */
  statusOf(row: Seat): Shown<SeatStatus> | undefined;
  /** A ladder of the rulebook in force leads to it. */
  canInherit(row: Seat): boolean;
  /** That round would have seated one more applicant in it, whatever her rank. */
  hadRoom(row: Seat): boolean;
}

/** `seatsAtLock` has no rows before the first binding cut-off. */
export function prospectusOf(seats: SeatMatrix, seatsAtLock: SeatMatrix, precedent: Precedent): Prospectus {
  const terms: RowTerms[] = [];
  const indexes = new Map<string, number>();
  const termsOf = ({ category, categoryIndex, meritList, listIndex, gate }: MatrixRow): number => {
    const key = `${categoryIndex} ${listIndex} ${gate.index}`;
    if (!indexes.has(key)) {
      const [requires, onlyFor] = [requirementText(gate.requires), requirementText(gate.onlyFor)];
      indexes.set(key, terms.push({ category, meritList, requires, onlyFor }) - 1);
    }
    return indexes.get(key)!;
  };
  const programmes = seats.programmes.map((programme) => {
    const { id, institute, title, aliases = [] } = programme;
    const isNew = seatsAtLock.rows.length > 0 && !seatsAtLock.programme(id);
    const rows = seats.index.triedAt(programme).map((row) => rowEntry(row, termsOf(row), precedent));
    return { programme: id, institute, title, aliases, isNew, rows };
  });
  return { terms, programmes };
}

function rowEntry(row: MatrixRow, terms: number, precedent: Precedent): ProspectusRow {
  const [status, hadRoom] = [precedent.statusOf(row), precedent.hadRoom(row)];
  // A row with no seats of its own can be lent some.
  const hasSeated = !!status && (status.ranksHidden || status.lastRank !== null);
  const used = status?.reserves.filter(({ seats, filled }) => seats > 0 && filled > 0) ?? [];
  return {
    terms,
    isEmpty: !(row.seats > 0 || hasSeated || hadRoom || precedent.canInherit(row)) || undefined,
    closingRank: status?.closingRank ?? undefined,
    hadRoom: hadRoom || undefined,
    ranksHidden: status?.ranksHidden || undefined,
    reserves: used.length > 0 ? used.map(({ type, closingRank }) => ({ type, closingRank })) : undefined,
  };
}
