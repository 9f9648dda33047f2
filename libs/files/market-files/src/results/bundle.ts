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

/** From the second format on, it has the first of these always, and the other if the round had a rulebook. */
const LATER_FILES = ['ranks.csv', 'rulebook.yaml'] as const;

/** The first three are there if the round was signed, and the others if it has roots and the bundle is not anonymous. */
const PROOF_FILES = [
  'statement.jws',
  'earlier-statements.txt',
  'jwks.json',
  'records.jsonl',
  'closing-ranks.jsonl',
] as const;

const hashes = <Name extends string>(names: readonly Name[]): Record<Name, z.ZodString> =>
  Object.fromEntries(names.map((name) => [name, z.string()])) as Record<Name, z.ZodString>;

const manifestSchema = z.object({
  format: z.literal([1, 2, 3]),
  /** The ids are replaced, and `digest` is the round's anonymous one. */
  anonymous: z.boolean(),
  digest: z.string(),
  files: z.strictObject({ ...hashes(BUNDLE_FILES), ...z.object(hashes(LATER_FILES)).partial().shape }),
  /** Apart from `files`, so that an earlier release can still verify the round. */
  proofFiles: z.object(hashes(PROOF_FILES)).partial().optional(),
});

const roundSchema = z.object({
  counselling: z.string(),
  round: z.int(),
  kind: z.string(),
  cutOff: z.string(),
  counting: z.enum(['one-to-all', 'one-to-one']),
  tieSeed: z.string().nullable(),
  lending: z.union([z.enum(['all', 'none']), z.array(z.object({ programme: z.string(), pool: z.string() }))]),
  stage: z
    .object({
      round: z.int().min(1),
      isFinal: z.boolean(),
      spareRows: z.array(z.object({ programme: z.string(), pool: z.string(), category: z.string() })),
    })
    .optional(),
  /** In the third format. */
  rules: z
    .strictObject({
      edits: z.enum(['none', 'prune', 'free', 'fresh']),
      freeze_top: z.int(),
      responses: z.array(z.enum(['FLOAT', 'SLIDE', 'FREEZE'])),
      silence: z.enum(['forfeit', 'float', 'freeze']),
      withdrawal: z.boolean(),
      who: z
        .strictObject({
          ranks: z.tuple([z.int(), z.int()]),
          merit_list: z.string(),
          requires: z.string(),
          holders: z.boolean(),
        })
        .partial(),
      steps: z.array(
        z.strictObject({
          name: z.string(),
          by: z.enum(['institute', 'service']),
          per: z.enum(['applicant', 'institute', 'programme']),
          missed: z.enum(['forfeit', 'decline']),
        }),
      ),
    })
    .optional(),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type BundleFiles = Record<(typeof BUNDLE_FILES)[number], Iterable<string>> &
  Partial<Record<(typeof LATER_FILES)[number], Iterable<string>>>;

export type ProofFiles = Partial<Record<(typeof PROOF_FILES)[number], Iterable<string>>>;

/** Adds `manifest.json`, with the SHA-256 of each file. It is last, and must be read last. */
export function withManifest(files: BundleFiles, about: Omit<Manifest, 'files'>, proof: ProofFiles = {}): Files {
  const digests = new Map<string, string>();
  function* hashed(name: string, text: Iterable<string>): Generator<string> {
    const hash = createHash('sha256');
    for (const piece of text) {
      hash.update(piece);
      yield piece;
    }
    digests.set(name, hash.digest('hex'));
  }
  const listed = (names: string[]): object => Object.fromEntries(names.map((name) => [name, digests.get(name)]));
  const [names, proofNames] = [namesIn(files), Object.keys(proof)];
  function* manifest(): Generator<string> {
    const proofFiles = proofNames.length > 0 ? listed(proofNames) : undefined;
    yield `${JSON.stringify({ ...about, files: listed(names), proofFiles }, null, 2)}\n`;
  }
  const all: Partial<Record<string, Iterable<string>>> = { ...files, ...proof };
  return {
    ...Object.fromEntries([...names, ...proofNames].map((name) => [name, hashed(name, all[name]!)])),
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
export async function changedFiles(folder: string, { files, proofFiles }: Manifest): Promise<string[]> {
  const changed: string[] = [];
  for (const [name, listed] of Object.entries({ ...files, ...proofFiles })) {
    const digest = await sha256Of(fileSource(join(folder, name)).bytes()).catch((error: Error) =>
      pathFault(error) ? '' : Promise.reject(error),
    );
    if (digest !== listed) changed.push(name);
  }
  return changed;
}

function namesIn(files: Partial<Record<keyof BundleFiles, unknown>>): (keyof BundleFiles)[] {
  return [...BUNDLE_FILES, ...LATER_FILES.filter((name) => files[name] !== undefined)];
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
