import { quote } from '@avantan/market';
import { CAUSES, checkProof, headerOf, type Key, proofSchema, type Remark, REMARKS } from '@avantan/proof';
import { seatInWords } from '@avantan/proof/rounds';
import { readJson } from './read-json';

export interface ProofVerification {
  readonly ok: boolean;
  readonly counselling: string;
  readonly applicant: string;
  readonly round: number;
  /** Every key that something in it names. */
  readonly kids: readonly string[];
  readonly remarks: readonly (Remark & { readonly message: string })[];
}

/** `pinned` stands in for the keys in the file, which anyone could have put there. */
export async function verifyProof(file: string, pinned: Key[] | undefined): Promise<ProofVerification> {
  const read = await readJson(file, proofSchema, 'a proof that this version knows. Save one from "Check my result"');
  const proof = pinned ? { ...read, keys: pinned, kept: { ...read.kept, keys: [] } } : read;
  const { counselling, applicant, round, kept } = proof;
  const { remarks } = checkProof(proof);
  const signed = [proof, kept].flatMap(({ statements, receipts, letters }) => [...statements, ...receipts, ...letters]);
  return {
    // An authority may hide ranks at any time.
    ok: remarks.every(({ weight, code }) => weight === 'sound' || weight === 'note' || code === 'CHOICES_WITHHELD'),
    ...{ counselling, applicant, round, kids: [...new Set(signed.flatMap((jws) => headerOf(jws)?.kid ?? []))] },
    remarks: remarks.map((remark) => ({ ...remark, message: inWords(remark) })),
  };
}

const MARKS = { sound: 'ok   ', note: 'note ', gap: 'gap  ', fault: 'FAULT' };

export function proofInWords({ counselling, applicant, round, remarks }: ProofVerification): string {
  const has = (weight: Remark['weight']): boolean => remarks.some((remark) => remark.weight === weight);
  const verdict = has('fault') ? 'found something wrong' : has('gap') ? 'could not be finished' : 'found nothing wrong';
  return [
    `Applicant ${quote(applicant)}, in round ${round} of ${quote(counselling)}:\n`,
    ...remarks.map(({ weight, message }) => `${MARKS[weight]}  ${message}`),
    `\nThe check ${verdict}.`,
  ].join('\n');
}

function inWords({ code, round, at = '', seat, other, cause, choice, count, rank, closingRank }: Remark): string {
  return REMARKS[code][2]({
    ...{ round: `round ${round}`, at, seat: seatInWords(seat), other: seatInWords(other) },
    ...{ cause: cause ? CAUSES[cause] : '', choice: `${choice}`, count: `${count}` },
    ...{ rank: `${rank}`, closingRank: `${closingRank}` },
  });
}
