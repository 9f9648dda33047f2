import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Inclusion } from './formats/proof-file';

const [LEAF, NODE] = [Uint8Array.of(0), Uint8Array.of(1)];

export function hashOf(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

/** RFC 9162, section 2.1.3.2. */
export function isIncluded({ record, index, path }: Inclusion, root: string, size: number): boolean {
  if (index < 0 || index >= size || !path.every((step) => /^[0-9a-f]{64}$/.test(step))) return false;
  let [place, last, hash] = [index, size - 1, sha256(concatBytes(LEAF, utf8ToBytes(record)))];
  for (const step of path.map(hexToBytes)) {
    if (last === 0) return false;
    const isOnRight = place % 2 === 1 || place === last;
    hash = sha256(isOnRight ? concatBytes(NODE, step, hash) : concatBytes(NODE, hash, step));
    // The last node of a level has no neighbour until it is on the right of one.
    while (isOnRight && place % 2 === 0 && place > 0) [place, last] = [place >>> 1, last >>> 1];
    [place, last] = [place >>> 1, last >>> 1];
  }
  return last === 0 && bytesToHex(hash) === root;
}
