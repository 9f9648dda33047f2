import { closeSync, openSync, readSync } from 'node:fs';
import { CHUNK_BYTES, type Scan, scanChoices } from './scan-choices';

export function scanFile(path: string, onProgress?: (read: number) => void): Scan | undefined {
  const file = openSync(path, 'r');
  function* chunks(): Generator<Buffer> {
    const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let read = 0, size; (size = readSync(file, bytes, 0, CHUNK_BYTES, read)) > 0; read += size) {
      yield bytes.subarray(0, size);
      onProgress?.(read + size);
    }
  }
  try {
    return scanChoices(chunks());
  } finally {
    closeSync(file);
  }
}
