import { randomBytes } from 'node:crypto';
import {
  type Application,
  closingRanksOf,
  type Counselling,
  type Recorded,
  recorderOf,
  type Roots,
} from '@avantan/counselling';
import type { Commitment } from '@avantan/event-store';
import type { Allocation, Market } from '@avantan/market';
import { LeafHasher } from './leaf-hasher';
import { leafOf, MerkleTree } from './merkle-tree';
import { saltOf } from './record-text';

/** The two trees of the round that has just closed. It needs no key, so the worker holds none. */
export function commitTo(
  counselling: Counselling,
  applications: readonly Application[],
  market: Market,
  allocation: Allocation,
): { roots: Roots; commitment: Commitment } {
  const secret = randomBytes(16).toString('hex');
  const [recordOf, hasher] = [saltedRecorder(counselling, allocation, secret), new LeafHasher()];
  const tree = MerkleTree.of(applications.map((application) => hasher.leafOf(recordOf(application))));

  const { hideRanksBelow = 0, transfer } = counselling.policy;
  const closingRanks = closingRanksOf(market, allocation, hideRanksBelow).map((closing) =>
    JSON.stringify({ ...closing, salt: saltOf(secret, 'programme', closing.programme) }),
  );
  const { root: closingRoot, size: closingSize } = MerkleTree.of(closingRanks.map(leafOf));
  return {
    roots: { root: tree.root, size: tree.size, closingRoot, closingSize, hideRanksBelow, transfer },
    commitment: { secret, leaves: tree.leaves.toString('base64'), closingRanks },
  };
}

/** The counselling and each application are as they stood at the cut-off. */
export function saltedRecorder(
  counselling: Counselling,
  { allotments }: Pick<Allocation, 'allotments'>,
  secret: string,
): (application: Application) => Recorded {
  const [recordOf, given] = [recorderOf(counselling), new Map(allotments.map((seat) => [seat.applicant, seat]))];
  return (application) => recordOf(application, saltOf(secret, 'applicant', application.id), given.get(application.id));
}
