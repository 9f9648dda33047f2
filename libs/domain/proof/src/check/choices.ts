import { isSameCategory, seatOf } from '@avantan/market/terms';
import { type Closing, closingSchema } from '../formats/closing';
import { type Inclusion, parsed } from '../formats/proof-file';
import type { RoundRecord } from '../formats/record';
import type { Pairs, ProvenSeat } from '../formats/seat';
import { isIncluded } from '../hashes';
import { type Judged, judgeRow, OUTCOMES } from './closed-row';
import type { Evidence } from './evidence';
import { type Remark, remark } from './remarks';

/** A choice above her result, by the row of it that tells most. */
export interface JudgedChoice extends Judged {
  /** From 1. */
  readonly choice: number;
  readonly programme: string;
  readonly seat?: ProvenSeat;
}

/** Those that the round tried for her before the one that gave her seat. */
export function choicesAbove({ choices, seat, left, satOut }: RoundRecord): Pairs {
  if (left ?? satOut) return [];
  const own = choices.findIndex(
    ([programme, category]) =>
      programme === seat?.programme && (category === null || isSameCategory(category, seat.category)),
  );
  return own < 0 ? choices : choices.slice(0, own);
}

export function checkChoices(
  { statement, record }: Evidence,
  closingRanks: readonly Inclusion[],
): { remarks: Remark[]; choices: JudgedChoice[] } {
  const closings = new Map<string, Closing>();
  for (const inclusion of closingRanks) {
    const isCovered = isIncluded(inclusion, statement.closingRoot, statement.closingSize);
    const closing = isCovered && parsed(closingSchema, inclusion.record);
    if (!closing) return { remarks: [remark('CLOSING_NOT_UNDER_ROOT')], choices: [] };
    closings.set(closing.programme, closing);
  }
  const choices = choicesAbove(record).map((pair, at) => ({
    choice: at + 1,
    programme: pair[0],
    ...judgeChoice(pair, record, closings),
  }));
  return { remarks: (record.left ?? record.satOut) ? [] : remarksOn(choices), choices };
}

function judgeChoice(
  [programme, named]: Pairs[number],
  record: RoundRecord,
  closings: ReadonlyMap<string, Closing>,
): Judged & { seat?: ProvenSeat } {
  const { held, response } = record;
  const [closing, own] = [closings.get(programme), held && closings.get(held.programme)];
  if (held && response === 'FREEZE' && programme !== held.programme) return { outcome: 'LEFT_OUT' };
  if (!closing || (held && response === 'SLIDE' && !own)) return { outcome: 'WITHHELD' };
  if (own && response === 'SLIDE' && own.institute !== closing.institute) return { outcome: 'LEFT_OUT' };

  const margin = ({ closingRank = 0, rank = 1 }: Judged): number => closingRank / rank;
  const rows = closing.rows
    .filter(({ category }) => named === null || isSameCategory(named, category))
    .flatMap((row) => {
      const judged = judgeRow(row, record);
      return judged ? [{ ...judged, seat: seatOf({ ...row, programme }) }] : [];
    })
    .sort(
      (one, other) => OUTCOMES.indexOf(one.outcome) - OUTCOMES.indexOf(other.outcome) || margin(one) - margin(other),
    );
  return rows.at(-1) ?? { outcome: 'NOT_ELIGIBLE' };
}

function remarksOn(choices: readonly JudgedChoice[]): Remark[] {
  if (choices.length === 0) return [remark('FIRST_CHOICE')];
  const counted = (code: Remark['code'], ...outcomes: Judged['outcome'][]): Remark[] => {
    const count = choices.filter(({ outcome }) => outcomes.includes(outcome)).length;
    return count > 0 ? [remark(code, { count })] : [];
  };
  return [
    ...choices.flatMap(({ outcome, choice, seat, rank, closingRank }) =>
      outcome === 'PASSED_OVER' || outcome === 'SEAT_SPARE' || outcome === 'RESERVE_UNMET'
        ? [remark(outcome, { choice, seat, rank, closingRank })]
        : [],
    ),
    ...counted('CHOICES_CLOSED', 'CLOSED', 'RESERVED', 'NOT_ELIGIBLE', 'LEFT_OUT'),
    ...counted('CHOICES_TIED', 'TIED'),
    ...counted('CHOICES_KEPT', 'KEPT'),
    ...counted('CHOICES_HIDDEN', 'HIDDEN'),
    ...counted('CHOICES_WITHHELD', 'WITHHELD'),
  ];
}
