import type { MissFragment } from '../api/generated';

type Miss = Pick<MissFragment, 'reason' | 'ownSeatsOnly'>;

/** Of one choice's misses, those that she could have had. Any other row was empty, or never hers. */
export function contested<Each extends Miss>(misses: readonly Each[]): Each[] {
  return misses.filter(({ reason, ownSeatsOnly }) => ownSeatsOnly || !['NOT_ELIGIBLE', 'NO_SEATS'].includes(reason));
}

/** Why she missed a choice. If she contested no row, that is the reason: hers were empty, and the rest for others. */
export function worthTelling<Each extends Miss>(misses: readonly Each[]): { rows: Each[]; hadNoSeats: boolean } {
  const rows = contested(misses);
  if (rows.length > 0) return { rows, hadNoSeats: false };
  return {
    rows: misses.filter(({ reason }) => reason === 'NOT_ELIGIBLE'),
    hadNoSeats: misses.some(({ reason }) => reason === 'NO_SEATS'),
  };
}
