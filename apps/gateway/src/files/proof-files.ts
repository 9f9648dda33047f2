import type { Application, Counselling } from '@avantan/counselling';
import type { Commitment } from '@avantan/event-store';
import type { Allocation } from '@avantan/market';
import type { ProofFiles } from '@avantan/market-files';
import { inTreeOrder, leafOf, LeafHasher, recordText, saltedRecorder } from '@avantan/notary';
import type { Key } from '@avantan/proof';

const RECORDS_IN_A_PIECE = 100;

/** The chain as it stood when the round was published, and the keys that check it. */
export function statementFiles(statement: string, chain: readonly string[], keys: readonly Key[]): ProofFiles {
  return {
    'statement.jws': [statement],
    'earlier-statements.txt': chain.slice(0, chain.indexOf(statement)).map((jws) => `${jws}\n`),
    'jwks.json': [`${JSON.stringify({ keys }, null, 2)}\n`],
  };
}

/** The leaves of both trees, one on a line and in order. The counselling and the applications are as at the cut-off. */
export function leafFiles(
  counselling: Counselling,
  applications: readonly Application[],
  allocation: Allocation,
  { secret, closingRanks }: Commitment,
): ProofFiles {
  function* records(): Generator<string> {
    const [recordOf, hasher] = [saltedRecorder(counselling, allocation, secret), new LeafHasher()];
    const ordered = inTreeOrder(applications, (application) => hasher.leafOf(recordOf(application)));
    for (let at = 0; at < ordered.length; at += RECORDS_IN_A_PIECE) {
      const piece = ordered.slice(at, at + RECORDS_IN_A_PIECE);
      yield piece.map((application) => `${recordText(recordOf(application))}\n`).join('');
    }
  }
  return {
    'records.jsonl': records(),
    'closing-ranks.jsonl': inTreeOrder(closingRanks, leafOf).map((record) => `${record}\n`),
  };
}
