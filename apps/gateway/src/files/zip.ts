import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { constants, crc32, deflateRawSync } from 'node:zlib';
import type { Files } from '@avantan/tables';
import { Zip, type ZipInputFile } from 'fflate';

const DEFLATE = 8;

/** Compresses piece by piece as the reader asks for more, and lets other requests run in between. */
export async function* zip(files: Files): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });

  for (const [filename, text] of Object.entries(files)) {
    const entry: ZipInputFile = { filename, compression: DEFLATE, size: 0, crc: 0 };
    archive.add(entry);
    for (const piece of text) {
      append(entry, Buffer.from(piece), false);
      yield* ready.splice(0);
      await yieldToOthers();
    }
    append(entry, Buffer.alloc(0), true);
  }
  archive.end();
  yield* ready;
}

/** zlib is several times faster than fflate's own compression. Pieces that each end in a flush join into one stream. */
function append(entry: ZipInputFile, bytes: Buffer, isLast: boolean): void {
  entry.size += bytes.length;
  // Given no bytes, zlib can start its sum afresh.
  if (bytes.length > 0) entry.crc = crc32(bytes, entry.crc);
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  entry.ondata!(null, deflateRawSync(bytes, { level: 1, finishFlush }), isLast);
}
