import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Names each package that these files are from, with its version and the licence that must go with any copy of it. */
export async function writeNotices(files, target) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = new Set(await Promise.all([...folders].map(noticeOf)));
  await writeFile(target, [...notices].sort().join('\n'));
}

async function noticeOf(folder) {
  const read = (name) => readFile(join(folder, name), 'utf8');
  const { name, version, license = 'see below' } = JSON.parse(await read('package.json'));
  const texts = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file)).map(read);
  return [`=== ${name} ${version} (${license})\n`, ...(await Promise.all(texts))].join('\n');
}
