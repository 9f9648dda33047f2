import { createHash } from 'node:crypto';

/** Her ticket in the lottery for ties. The lowest comes first. */
export function lotFor(id: string, tieSeed: string | null | undefined): string {
  return createHash('sha256').update(`${tieSeed}:${id}`).digest('hex');
}
