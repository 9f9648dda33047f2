import type { Proof } from '../formats/proof-file';
import type { Payload } from '../formats/signed';
import type { KeyRing } from '../jws';
import { type Remark, remark, type RemarkCode } from './remarks';

type Own = 'receipt' | 'letter';

export type Paper<Type extends Own> = Payload<Type> & {
  /** She had it before today. */
  readonly isKept: boolean;
  /** The server gave it today. */
  readonly isGiven: boolean;
};

/** Her receipts or her letters. After a change of key the same one can come with another signature, and counts once. */
export function papersIn<Type extends Own>(type: Type, proof: Proof, keys: KeyRing, found: Remark[]): Paper<Type>[] {
  const name = type === 'receipt' ? 'receipts' : 'letters';
  const [given, kept] = [new Set(proof[name]), new Set(proof.kept[name])];
  const papers = new Map<string, Paper<Type>>();
  const faults = new Set<RemarkCode>();
  for (const jws of new Set([...given, ...kept])) {
    const says = keys.open(type, jws);
    if (says?.counselling !== proof.counselling || says.applicant !== proof.applicant)
      faults.add(!given.has(jws) ? 'KEPT_DAMAGED' : type === 'receipt' ? 'RECEIPT_UNSIGNED' : 'LETTER_UNSIGNED');
    else {
      const content = JSON.stringify({ ...says, signedLater: undefined });
      const { isKept = false, isGiven = false } = papers.get(content) ?? {};
      papers.set(content, { ...says, isKept: isKept || kept.has(jws), isGiven: isGiven || given.has(jws) });
    }
  }
  found.push(...[...faults].map((code) => remark(code)));
  return [...papers.values()];
}
