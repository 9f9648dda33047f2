import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Files } from '@avantan/tables';
import { Zip, ZipDeflate } from 'fflate';

/** Compresses piece by piece as the reader asks for more, and lets other requests run in between. */
export async function* zip(files: Files): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });

  for (const [name, text] of Object.entries(files)) {
    const entry = new ZipDeflate(name, { level: 1 });
    archive.add(entry);
    for (const piece of text) {
      entry.push(Buffer.from(piece));
      yield* ready.splice(0);
      await yieldToOthers();
    }
    entry.push(new Uint8Array(), true);
  }
  archive.end();
  yield* ready;
}
