import { mkdir, mkdtemp, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '@avantan/market';
import { pathFault } from '../source';

/** Each file's name, and its text in pieces. */
export type Files = Readonly<Record<string, Iterable<string>>>;

type Contents = Readonly<Record<string, Iterable<string> | AsyncIterable<string | Uint8Array>>>;

export function writeFiles(folder: string, files: Contents, signal?: AbortSignal): Promise<void> {
  return fillFolder(folder, async (draft) => {
    for (const [name, text] of Object.entries(files)) await writeFile(join(draft, name), text, { signal });
  });
}

/** `fill` writes into a draft folder. Its files move into `folder` only if all went well; otherwise nothing is left. */
export async function fillFolder(folder: string, fill: (draft: string) => Promise<void>): Promise<void> {
  let created: string | undefined;
  let draft: string | undefined;
  try {
    created = await mkdir(folder, { recursive: true });
    draft = await mkdtemp(join(folder, '.draft-'));
    await fill(draft);
    const names = await readdir(draft);
    for (const name of names) await expectNoFolder(join(folder, name));
    for (const name of names) await rename(join(draft, name), join(folder, name));
  } catch (error) {
    if (created) await rm(created, { recursive: true, force: true });
    const fault = pathFault(error);
    throw fault ? new InputError([`${folder}: cannot be written to: ${fault}. Choose another place.`]) : error;
  } finally {
    if (draft) await rm(draft, { recursive: true, force: true });
  }
}

async function expectNoFolder(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory())
    throw new InputError([`${path}: is a folder, so the file cannot go there. Choose another place.`]);
}
