import { Chain } from '../chain';
import type { Proof } from '../formats/proof-file';
import type { RoundRecord } from '../formats/record';
import { KeyRing, type SignatureCheck } from '../jws';
import { checkChoices, type JudgedChoice } from './choices';
import { recordIn } from './evidence';
import { checkList } from './list';
import { papersIn } from './papers';
import { CHECKS, type Remark, remark } from './remarks';
import { checkHeldSeat, checkLetter } from './seat';
import { checkKeptStatements } from './statements';

export interface Checked {
  /** Undefined if she has none under the round's root. The checks that rest on it were then not made. */
  readonly record?: RoundRecord;
  readonly remarks: readonly Remark[];
  readonly choices: readonly JudgedChoice[];
}

/** Her own check of one round. It believes nothing in the proof that is not signed, or under a signed root. */
export function checkProof(proof: Proof, isSigned?: SignatureCheck): Checked {
  const keys = new KeyRing([...proof.keys, ...proof.kept.keys], isSigned);
  const { counselling, applicant, round } = proof;
  const remarks: Remark[] = [];
  const end = (more: Partial<Checked> = {}): Checked => ({
    choices: [],
    ...more,
    remarks: CHECKS.flatMap((check) => remarks.filter((one) => one.check === check)),
  });
  const stop = (last: Remark): Checked => (remarks.push(last), end());

  const [{ papers: all, hasForgery }, letters] = [papersIn('receipt', proof, keys), papersIn('letter', proof, keys)];
  if (hasForgery) remarks.push(remark('RECEIPT_UNSIGNED'));
  if (letters.hasForgery) remarks.push(remark('LETTER_UNSIGNED'));
  for (const { isGiven, recordedAt } of all) if (!isGiven) remarks.push(remark('RECEIPT_GONE', { at: recordedAt }));

  const chain = Chain.read(counselling, proof.statements, keys);
  remarks.push(...checkKeptStatements(proof, keys, chain instanceof Chain ? chain : undefined));
  if (!(chain instanceof Chain)) return stop(remark(`CHAIN_${chain}`));
  const [statement, before] = [chain.of(round), chain.of(round - 1)];
  if (!statement) return stop(remark('NO_STATEMENT', { round }));
  remarks.push(remark('CHAIN_SOUND', { round, at: statement.issuedAt }));

  // Of two receipts with one version, hers is taken as the later.
  const receipts = all
    .filter(({ recordedAt }) => recordedAt <= statement.cutOff)
    .sort((one, other) => one.version - other.version || Number(one.isKept) - Number(other.isKept));
  const earlier = before && proof.earlier ? recordIn(proof.earlier, before, applicant) : undefined;
  if (before && proof.earlier && !earlier) remarks.push(remark('EARLIER_UNPROVEN', { round: before.round }));
  const wasOnRoll =
    receipts.length > 0 || earlier || letters.papers.some(({ issuedAt }) => issuedAt < statement.cutOff);
  if (!proof.inclusion) return stop(remark(wasOnRoll ? 'DROPPED' : 'NO_RECORD', { round }));
  const record = recordIn(proof.inclusion, statement, applicant);
  if (!record) return stop(remark('RECORD_NOT_UNDER_ROOT'));
  remarks.push(remark('RECORD_SOUND', { count: statement.size }));
  if (record.left ?? record.satOut) remarks.push(remark(record.left ? 'RECORD_LEFT' : 'RECORD_SAT_OUT', { round }));
  if (before && !proof.earlier && receipts.some(({ recordedAt }) => recordedAt < before.cutOff))
    remarks.push(remark('DROPPED', { round: before.round }));

  const evidence = { chain, statement, record, earlier, receipts, letters: letters.papers };
  const { choices, remarks: onChoices } = checkChoices(evidence, proof.closingRanks);
  remarks.push(...checkList(evidence), ...checkHeldSeat(evidence), ...checkLetter(evidence), ...onChoices);
  return end({ record, choices });
}
