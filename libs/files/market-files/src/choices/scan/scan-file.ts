import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { CHOICES_LIMIT } from '../../limits';
import { CHUNK_BYTES, type Scan, scanChoices } from './scan-choices';

/** Whole lines, about one `parts`-th of a file. */
export interface Part {
  readonly path: string;
  /** From 0. */
  readonly part: number;
  readonly parts: number;
}

/** `onRead` is told the size of each chunk. */
export function scanFile({ path, part, parts }: Part, onRead?: (bytes: number) => void): Scan | undefined {
  const file = openSync(path, 'r');
  const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
  const read = (at: number, most = CHUNK_BYTES): Buffer =>
    bytes.subarray(0, readSync(file, bytes, 0, Math.min(most, CHUNK_BYTES), at));

  /** Undefined if the line is too long to be plain. */
  const startOf = (index: number): number | undefined => {
    const { size } = fstatSync(file);
    const near = Math.floor((size * index) / parts);
    const chunk = read(near);
    const end = chunk.indexOf('\n');
    return end >= 0 ? near + end + 1 : near + chunk.length === size ? size : undefined;
  };
  function* chunks(headerEnd: number, start: number, end: number): Generator<Buffer> {
    yield read(0, headerEnd);
    for (let at = start, chunk; (chunk = read(at, end - at)).length > 0; at += chunk.length) {
      yield chunk;
      onRead?.(chunk.length);
    }
  }
  try {
    const [headerEnd, start, end] = [0, part, part + 1].map(startOf);
    if (headerEnd === undefined || start === undefined || end === undefined) return undefined;
    return scanChoices(chunks(headerEnd, start, end), CHOICES_LIMIT.rows / parts);
  } finally {
    closeSync(file);
  }
}
