import { type BundledRound, checkSuccession, uncheckedGrants } from '@avantan/proof/rounds';
import { type Trusted, type Verification, verifyBundle } from './verify-bundle';

export interface RoundVerification extends Verification {
  readonly bundle: string;
  /** Why it does not follow from the bundle before. */
  readonly breaks: readonly string[];
  /** What these bundles cannot show. */
  readonly unchecked: string[];
}

/** Checks each bundle, and that each follows from the one before. A trusted digest is the last one's. */
export async function verifyRounds(
  folders: readonly string[],
  { digest, keys }: Trusted,
): Promise<RoundVerification[]> {
  const verifications: RoundVerification[] = [];
  let before: BundledRound | undefined;
  for (const [at, bundle] of folders.entries()) {
    const { round, ...verification } = await verifyBundle(bundle, {
      keys,
      digest: at === folders.length - 1 ? digest : undefined,
    });
    const { faults: breaks = [], unchecked = [] } = before && round ? checkSuccession(before, round) : {};
    if (before) verifications.at(-1)!.unchecked.push(...uncheckedGrants(before, round));
    verifications.push({ bundle, ...verification, breaks, unchecked });
    before = round;
  }
  if (before) verifications.at(-1)!.unchecked.push(...uncheckedGrants(before, undefined));
  return verifications;
}
