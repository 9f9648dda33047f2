import type { Evidence } from './evidence';
import { type Remark, remark } from './remarks';

/** What her record says of how she took part must be borne out by her receipts, or by her record in the round before. */
export function checkStanding(evidence: Evidence): Remark[] {
  const { statement, record } = evidence;
  const { round } = statement;
  if (!isBorneOut(evidence)) return [remark('RECORD_UNTRUE', { round })];
  if (record.left) return [remark(`RECORD_${record.left}`, { round })];
  if (record.satOut) return [remark('RECORD_SAT_OUT', { round })];
  const said = lastResponseIn(evidence);
  return record.held && said && said !== record.response ? [remark('RESPONSE_DIFFERS')] : [];
}

/** Since the round before was published, unless an annulment may have undone it. */
export function lastResponseIn({ chain, statement, receipts }: Evidence): unknown {
  const before = chain.of(statement.round - 1);
  const last = receipts.findLast(({ type }) => type === 'ResponseGiven');
  const stands =
    before && last && last.recordedAt > before.issuedAt && !chain.mayHaveUndone(last.recordedAt, statement);
  return stands ? last['response'] : undefined;
}

function isBorneOut({ chain, statement, record, earlier, receipts }: Evidence): boolean {
  const last = (wanted: string): (typeof receipts)[number] | undefined =>
    receipts.findLast(({ type }) => type === wanted);
  const isFirst = statement.round === 1;
  const couldDecline = (programme: string): boolean =>
    !isFirst && (!earlier || earlier.seat?.programme === programme || !!earlier.declined?.includes(programme));
  if (record.declined && !(record.declined.length > 0 && record.declined.every(couldDecline))) return false;

  switch (record.left ?? record.satOut) {
    case 'WITHDRAWN':
      return !!last('Withdrew');
    case 'GRANTED':
      return !!record.seat?.extra && !!last('SeatGranted');
    case 'FORFEITED':
      return !isFirst && (!earlier || !!earlier.seat || !!earlier.left);
    case 'HOLDER':
      return !!record.held;
    case 'STALE_LIST': {
      const list = last('ChoicesSubmitted');
      return list?.['round'] !== statement.round || chain.hasAnnulment(list.recordedAt, statement);
    }
    default:
      return true;
  }
}
