import { Chain } from '../chain';
import type { Proof } from '../formats/proof-file';
import type { RoundRecord } from '../formats/record';
import { KeyRing, type SignatureCheck } from '../jws';
import { checkChoices, type JudgedChoice } from './choices';
import { type Evidence, recordIn } from './evidence';
import { checkList } from './list';
import { papersIn } from './papers';
import { CHECKS, type Remark, remark, type RemarkCode } from './remarks';
import { checkHeldSeat, checkLetter } from './seat';
import { checkStanding } from './standing';
import { checkKeptStatements } from './statements';

export interface Checked {
  /** Undefined if she has none under the round's root. The checks that rest on it were then not made. */
  readonly record?: RoundRecord;
  readonly remarks: readonly Remark[];
  readonly choices: readonly JudgedChoice[];
}

/** A receipt that she lacks would answer each of these, and a server with no key cannot give her one. */
const FOR_WANT_OF_A_RECEIPT: readonly RemarkCode[] = ['LIST_UNASKED', 'LIST_SWAPPED', 'CAUSE_UNTRUE', 'RECORD_UNTRUE'];

/** Her own check of one round. It clears nothing in the proof that is not signed, or under a signed root. */
export function checkProof(proof: Proof, isSigned?: SignatureCheck): Checked {
  const found: Remark[] = [];
  const evidence = evidenceIn(proof, new KeyRing([...proof.keys, ...proof.kept.keys], isSigned), found);
  const { choices = [], remarks: onChoices = [] } = evidence ? checkChoices(evidence, proof.closingRanks) : {};
  if (evidence)
    found.push(...[checkStanding, checkList, checkHeldSeat, checkLetter].flatMap((check) => check(evidence)));

  const excused = found.filter(({ code }) => !proof.isSigning && FOR_WANT_OF_A_RECEIPT.includes(code));
  const all = [
    ...(excused.length > 0 ? [remark('NOT_SIGNING')] : []),
    ...found.map((one): Remark => (excused.includes(one) ? { ...one, weight: 'gap' } : one)),
    ...onChoices,
  ];
  return {
    record: evidence?.record,
    choices,
    remarks: CHECKS.flatMap((check) => all.filter((one) => one.check === check)),
  };
}

/** Checks the signatures and the hashes, and adds what it finds to `found`. Undefined if no record of hers holds. */
function evidenceIn(proof: Proof, keys: KeyRing, found: Remark[]): Evidence | undefined {
  const { counselling, applicant, round } = proof;
  const note = (...said: Parameters<typeof remark>): undefined => void found.push(remark(...said));

  const [all, letters] = [papersIn('receipt', proof, keys, found), papersIn('letter', proof, keys, found)];
  for (const { isGiven, signedLater, recordedAt } of all)
    if (!isGiven && (proof.isSigning || !signedLater)) note('RECEIPT_GONE', { at: recordedAt });

  const chain = Chain.read(counselling, proof.statements, keys);
  found.push(...checkKeptStatements(proof, keys, chain instanceof Chain ? chain : undefined));
  if (!(chain instanceof Chain)) return note(`CHAIN_${chain}`);
  const [statement, before] = [chain.of(round), chain.of(round - 1)];
  if (proof.statement !== null && proof.statement !== statement?.jws) return note('CHAIN_BROKEN');
  if (!statement) return note('NO_STATEMENT', { round });
  if (proof.statement === null) return note('STATEMENT_DISOWNED', { round, at: statement.issuedAt });
  note('CHAIN_SOUND', { round, at: statement.issuedAt });

  // Of two receipts with one version, hers is taken as the later.
  const receipts = all
    .filter(({ recordedAt }) => recordedAt <= statement.cutOff)
    .sort((one, other) => one.version - other.version || Number(one.isKept) - Number(other.isKept));
  const earlier = before && proof.earlier ? recordIn(proof.earlier, before, applicant) : undefined;
  if (before && proof.earlier && !earlier) note('EARLIER_UNPROVEN', { round: before.round });
  const wasOnRoll = receipts.length > 0 || earlier || letters.some(({ issuedAt }) => issuedAt < statement.cutOff);
  if (!proof.inclusion) return note(wasOnRoll ? 'DROPPED' : 'NO_RECORD', { round });
  const record = recordIn(proof.inclusion, statement, applicant);
  if (!record) return note('RECORD_NOT_UNDER_ROOT');
  note('RECORD_SOUND', { count: statement.size });
  if (before && !proof.earlier && receipts.some(({ recordedAt }) => recordedAt < before.cutOff))
    note('DROPPED', { round: before.round });
  return { chain, statement, record, earlier, receipts, letters };
}
