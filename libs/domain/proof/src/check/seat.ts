import { seatOf } from '@avantan/market/terms';
import { causeOfLoss, type LossCause } from '../formats/record';
import { isSameRow, type ProvenSeat } from '../formats/seat';
import type { Evidence } from './evidence';
import type { Paper } from './papers';
import { type Remark, remark } from './remarks';
import { lastResponseIn } from './standing';

/** The acts, hers or an operator's, of which such a loss leaves a receipt. */
const ACTS: Partial<Record<LossCause, readonly string[]>> = {
  WITHDRAWN: ['Withdrew'],
  DECLINED: ['SeatDeclined'],
  CANCELLED: ['SeatCancelled', 'GrantRevoked'],
  CLAIM_REJECTED: ['ClaimRejected', 'DisclosureCorrected'],
  GRANTED: ['SeatGranted'],
};

export function checkLetter(evidence: Evidence): Remark[] {
  const { round } = evidence.statement;
  const { seat } = evidence.record;
  const letters = lettersOf(round, evidence);
  const other = letters.find((letter) => !isSameRow(letter, seat));
  if (other) return [remark('LETTER_DIFFERS', { seat, other: seatOf(other) })];
  if (!seat) return [remark('NO_SEAT')];
  return [remark(letters.length > 0 ? 'LETTER_SOUND' : 'NO_LETTER', { seat, round })];
}

/** The seat that the round before gave her must have come into this one, or be lost for a cause that her receipts bear out. */
export function checkHeldSeat(evidence: Evidence): Remark[] {
  const { chain, statement, record, earlier } = evidence;
  const { round } = statement;
  if (record.held && !record.seat) return [remark('SEAT_TAKEN', { seat: record.held, round })];
  const letter = lettersOf(round - 1, evidence).at(-1);
  const seat: ProvenSeat | false | undefined =
    chain.of(round - 1)?.kind !== 'MOCK' && (earlier?.seat ?? (letter && seatOf(letter)));
  if (!seat || isSameRow(seat, (seat.extra ? record.seat : record.held) ?? null)) return [];
  const cause = causeOfLoss(record);
  if (!cause) return [remark('SEAT_TAKEN', { seat, round })];
  return [remark(isBorneOut(cause, evidence) ? 'SEAT_LOST' : 'CAUSE_UNTRUE', { seat, cause })];
}

function isBorneOut(cause: LossCause, evidence: Evidence): boolean {
  const { chain, statement, receipts } = evidence;
  const before = chain.of(statement.round - 1);
  // An annulment cancels a seat for which the roll no longer qualifies her.
  if (cause === 'CANCELLED' && before && chain.hasAnnulment(before.issuedAt, statement)) return true;
  if (cause !== 'FORFEITED') return !ACTS[cause] || receipts.some(({ type }) => ACTS[cause]!.includes(type));
  return !lastResponseIn(evidence);
}

/** A granted seat is no round's result, and a letter from before a publication is of one that was annulled. */
function lettersOf(round: number, { chain, letters }: Evidence): Paper<'letter'>[] {
  const from = chain.of(round)?.issuedAt;
  return letters.filter((letter) => from && letter.round === round && !letter.extra && letter.issuedAt >= from);
}
