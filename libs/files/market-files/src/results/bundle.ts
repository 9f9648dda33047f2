import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '@avantan/market';
import { type Files, fileSource, pathFault } from '@avantan/tables';
import { z } from 'zod';

const BUNDLE_FILES = [
  'round.json',
  'seats.csv',
  'applicants.csv',
  'choices.csv',
  'held.csv',
  'allotments.csv',
  'seat-status.csv',
  'granted.csv',
] as const;

const manifestSchema = z.object({
  format: z.literal(1),
  /** The ids are replaced, and `digest` is the round's anonymous one. */
  anonymous: z.boolean(),
  digest: z.string(),
  files: z.record(z.enum(BUNDLE_FILES), z.string()),
});

const roundSchema = z.object({
  counselling: z.string(),
  round: z.int(),
  kind: z.string(),
  cutOff: z.string(),
  counting: z.enum(['one-to-all', 'one-to-one']),
  tieSeed: z.string().nullable(),
  lending: z.union([z.enum(['all', 'none']), z.array(z.object({ programme: z.string(), pool: z.string() }))]),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type BundleFiles = Record<(typeof BUNDLE_FILES)[number], Iterable<string>>;

/** Adds `manifest.json`, with the SHA-256 of each file. It is last, and must be read last. */
export function withManifest(files: BundleFiles, about: Pick<Manifest, 'anonymous' | 'digest'>): Files {
  const digests: Record<string, string> = {};
  function* hashed(name: string, text: Iterable<string>): Generator<string> {
    const hash = createHash('sha256');
    for (const piece of text) {
      hash.update(piece);
      yield piece;
    }
    digests[name] = hash.digest('hex');
  }
  function* manifest(): Generator<string> {
    yield `${JSON.stringify({ format: 1, ...about, files: digests }, null, 2)}\n`;
  }
  return {
    ...Object.fromEntries(BUNDLE_FILES.map((name) => [name, hashed(name, files[name])])),
    'manifest.json': manifest(),
  };
}

export function readManifest(folder: string): Promise<Manifest> {
  return readJson(join(folder, 'manifest.json'), manifestSchema);
}

export function readRoundFile(folder: string): Promise<z.infer<typeof roundSchema>> {
  return readJson(join(folder, 'round.json'), roundSchema);
}

/** Those that are missing or differ from the manifest. */
export async function changedFiles(folder: string, { files }: Manifest): Promise<string[]> {
  const changed: string[] = [];
  for (const name of BUNDLE_FILES) {
    const digest = await sha256Of(fileSource(join(folder, name)).bytes()).catch((error: Error) =>
      pathFault(error) ? '' : Promise.reject(error),
    );
    if (digest !== files[name]) changed.push(name);
  }
  return changed;
}

export async function sha256Of(content: AsyncIterable<Uint8Array> | Iterable<Uint8Array | string>): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of content) hash.update(piece);
  return hash.digest('hex');
}

async function readJson<T>(file: string, schema: z.ZodType<T>): Promise<T> {
  try {
    return schema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    const cause = pathFault(error) ?? 'it is not as this version of "avantan export" writes it';
    throw new InputError([`${file}: cannot be read: ${cause}. Give the folder of an exported round.`]);
  }
}
