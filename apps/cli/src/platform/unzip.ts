import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Unzip, UnzipInflate } from 'fflate';

/** Unpacks a flat archive into a folder as it arrives. Returns the names of its files. */
export async function unzip(archive: AsyncIterable<Uint8Array>, folder: string): Promise<string[]> {
  const names: string[] = [];
  const unpacker = new Unzip((entry) => {
    if (!/^\w[\w.-]*$/.test(entry.name)) throw new Error('The archive names a file outside its folder.');
    const path = join(folder, entry.name);
    names.push(entry.name);
    writeFileSync(path, '');
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      appendFileSync(path, chunk);
    };
    entry.start();
  });
  unpacker.register(UnzipInflate);
  for await (const chunk of archive) unpacker.push(chunk);
  unpacker.push(new Uint8Array(), true);
  return names;
}
