import { quote } from '@avantan/market';
import { CAUSES, checkProof, headerOf, type Key, proofSchema, type Remark, REMARKS, unverified } from '@avantan/proof';
import { seatInWords } from '@avantan/proof/rounds';
import { readJson } from './read-json';

export interface ProofVerification {
  readonly ok: boolean;
  readonly counselling: string;
  readonly applicant: string;
  readonly round: number;
  /** The key that signed the round's statement. */
  readonly kid?: string;
  readonly remarks: readonly (Remark & { readonly message: string })[];
}

/** `pinned` stands in for the keys in the file, which anyone could have put there. */
export async function verifyProof(file: string, pinned: Key[] | undefined): Promise<ProofVerification> {
  const read = await readJson(file, proofSchema, 'a proof that this version knows. Save one from "Check my result"');
  const proof = pinned ? { ...read, keys: pinned, kept: { ...read.kept, keys: [] } } : read;
  const { counselling, applicant, round, statements } = proof;
  const { record, remarks } = checkProof(proof);
  const statement = statements.findLast((jws) => unverified('statement', jws)?.round === round);
  return {
    ok: record !== undefined && remarks.every(({ weight }) => weight !== 'fault'),
    ...{ counselling, applicant, round, kid: record && headerOf(statement!)?.kid },
    remarks: remarks.map((remark) => ({ ...remark, message: inWords(remark) })),
  };
}

const MARKS = { sound: 'ok   ', note: 'note ', fault: 'FAULT' };

export function proofInWords({ ok, counselling, applicant, round, remarks }: ProofVerification): string {
  return [
    `Applicant ${quote(applicant)}, in round ${round} of ${quote(counselling)}:\n`,
    ...remarks.map(({ weight, message }) => `${MARKS[weight]}  ${message}`),
    ok ? '\nThis proof holds.' : '\nThis proof does not hold.',
  ].join('\n');
}

function inWords({ code, round, at = '', seat, other, cause, choice, count, rank, closingRank }: Remark): string {
  return REMARKS[code][2]({
    ...{ round: `round ${round}`, at, seat: seatInWords(seat), other: seatInWords(other) },
    ...{ cause: cause ? CAUSES[cause] : '', choice: `${choice}`, count: `${count}` },
    ...{ rank: `${rank}`, closingRank: `${closingRank}` },
  });
}
