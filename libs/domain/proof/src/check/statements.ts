import type { Chain } from '../chain';
import type { Proof } from '../formats/proof-file';
import type { KeyRing } from '../jws';
import { type Remark, remark } from './remarks';

/** What has become of the statements that she was shown before. `chain` is undefined if today's is not sound. */
export function checkKeptStatements(proof: Proof, keys: KeyRing, chain: Chain | undefined): Remark[] {
  return proof.kept.statements.flatMap((jws) => {
    if (!proof.statements.includes(jws)) {
      const says = keys.open('statement', jws);
      if (says?.counselling !== proof.counselling) return [remark('KEPT_DAMAGED')];
      return [remark('STATEMENT_REPLACED', { round: says.round, at: says.issuedAt })];
    }
    const link = chain?.links.find((each) => each.jws === jws);
    const annulment = link && link.round >= proof.round ? chain!.annulmentOf(link) : undefined;
    return annulment ? [remark('STATEMENT_ANNULLED', { round: annulment.round, at: annulment.issuedAt })] : [];
  });
}
