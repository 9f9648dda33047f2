import type { Application, Counselling, Recorded } from '@avantan/counselling';
import type { Commitment } from '@avantan/event-store';
import { type Allocation, type SeatStatus, shownStatus } from '@avantan/market';
import { choicesAbove, type Closing, type Inclusion, type RoundRecord } from '@avantan/proof';
import { saltedRecorder } from './commit-to';
import { leafOf, MerkleTree } from './merkle-tree';
import { recordText } from './record-text';

/** A stored round, ready to show each applicant her place in it. */
export class RoundTrees {
  private readonly recordOf: (application: Application) => Recorded;
  private readonly applicants: MerkleTree;
  private readonly programmes: MerkleTree;
  private readonly closings: ReadonlyMap<string, { readonly record: string; readonly rows: SeatStatus[] }>;

  constructor(
    private readonly atCutOff: Counselling,
    allocation: Allocation,
    { secret, leaves, closingRanks }: Commitment,
  ) {
    this.recordOf = saltedRecorder(atCutOff, allocation, secret);
    this.applicants = new MerkleTree(Buffer.from(leaves, 'base64'));
    this.programmes = MerkleTree.of(closingRanks.map(leafOf));
    this.closings = new Map(
      closingRanks.map((record) => [(JSON.parse(record) as Closing).programme, { record, rows: [] }]),
    );
    for (const status of allocation.seatStatus) this.closings.get(status.programme)?.rows.push(status);
  }

  /** Undefined if her application, as it stood at the cut-off, is not under the root. */
  inclusionOf(application: Application): Inclusion | undefined {
    return this.applicants.inclusionOf(recordText(this.recordOf(application)));
  }

  /** Of her choices above her seat, and of a seat that she came with. A programme is left out if the policy has since hidden a rank of it. */
  closingRanksFor(inclusion: Inclusion, hideRanksBelow: number): Inclusion[] {
    const record = JSON.parse(inclusion.record) as RoundRecord;
    const wanted = new Set([...choicesAbove(record).map(([programme]) => programme), record.held?.programme ?? '']);
    const then = this.atCutOff.policy.hideRanksBelow ?? 0;
    const isStillShown = (row: SeatStatus): boolean =>
      hideRanksBelow <= then ||
      JSON.stringify(shownStatus(row, hideRanksBelow)) === JSON.stringify(shownStatus(row, then));
    return [...wanted].flatMap((programme) => {
      const closing = this.closings.get(programme);
      return closing?.rows.every(isStillShown) ? this.programmes.inclusionOf(closing.record)! : [];
    });
  }
}
