import type { Chain, Link } from '../chain';
import { type Inclusion, parsed } from '../formats/proof-file';
import { recordSchema, type RoundRecord } from '../formats/record';
import type { Publication } from '../formats/signed';
import { isIncluded } from '../hashes';
import type { Paper } from './papers';

/** The parts of a proof whose signatures and hashes have held. */
export interface Evidence {
  readonly chain: Chain;
  readonly statement: Link<Publication>;
  readonly record: RoundRecord;
  /** Her record in the round before, if that has a statement. */
  readonly earlier: RoundRecord | undefined;
  /** Those up to the cut-off, oldest first. */
  readonly receipts: readonly Paper<'receipt'>[];
  readonly letters: readonly Paper<'letter'>[];
}

/** Undefined unless it is hers, and under that statement's root. */
export function recordIn(
  inclusion: Inclusion,
  { root, size }: Publication,
  applicant: string,
): RoundRecord | undefined {
  const record = isIncluded(inclusion, root, size) ? parsed(recordSchema, inclusion.record) : undefined;
  return record?.applicant === applicant ? record : undefined;
}
