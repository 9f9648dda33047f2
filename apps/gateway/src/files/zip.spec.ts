import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { fromBufferPromise } from 'yauzl';
import { zip } from './zip';

it("gives an archive whose files, sizes and checksums another's reader agrees with", async () => {
  const files = { 'none.csv': [], 'pieces.csv': ['आशा,1\n', '', 'b,2\n'.repeat(50_000), ''] };
  const archive = await fromBufferPromise(await buffer(zip(files)));
  const found = [];
  for await (const entry of archive.eachEntry()) {
    const text = (await buffer(await archive.openReadStreamPromise(entry))).toString();
    found.push([entry.fileName, text, entry.crc32]);
  }
  expect(found).toEqual(Object.entries(files).map(([name, text]) => [name, text.join(''), crc32(text.join(''))]));
});
