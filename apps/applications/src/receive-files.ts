import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { RECIPE_FIELDS, recipeIn } from '@avantan/converters';
import { raise } from '@avantan/http';
import { InputError } from '@avantan/market';
import { readMap } from '@avantan/market-files';
import { numberSetting } from '@avantan/service';
import { fileSource, type Source } from '@avantan/tables';
import type { FastifyRequest } from 'fastify';
import { UPLOAD_FIELDS, type UploadFiles, type UploadForm } from './import/read-upload';

export function largestFile(): number {
  return numberSetting('AVANTAN_UPLOAD_MB', 8192) * 2 ** 20;
}

const REPEATED_FIELDS = ['map', 'by'];
const MOST_TEXT = 2 ** 20;

/** The files and the texts that a route takes. Each also takes `map`, as a file or as texts. */
export interface FormShape {
  readonly files: readonly (typeof UPLOAD_FIELDS)[number][];
  readonly texts: readonly string[];
}

export const MARKET_FORM: FormShape = { files: UPLOAD_FIELDS, texts: ['by', ...RECIPE_FIELDS] };
export const STEP_FORM: FormShape = { files: ['applicants'], texts: [] };

function usageOf({ files, texts }: FormShape): string {
  const wanted =
    files.length > 1 ? `one or more of the files ${files.join(', ')}, each at most once` : `the file ${files[0]}`;
  return `Send multipart/form-data with ${wanted}. It can also have a file map, and the texts ${['map', ...texts].join(', ')}.`;
}

interface Parts {
  readonly files: Map<string, Source>;
  readonly texts: Map<string, string[]>;
}

/** Keeps a request's files in a private folder for as long as `use` runs. */
export async function withUploadedForm<T>(
  request: FastifyRequest,
  shape: FormShape,
  use: (form: UploadForm) => Promise<T>,
): Promise<T> {
  if (!request.isMultipart()) refuse(usageOf(shape));
  const folder = await mkdtemp(join(tmpdir(), 'avantan-upload-'));
  try {
    const form = await formOf(await receive(request, shape, folder), shape).catch((error: unknown) => {
      if (error instanceof InputError) refuse(error.message);
      throw error;
    });
    return await use(form);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function receive(request: FastifyRequest, shape: FormShape, folder: string): Promise<Parts> {
  const { files, texts }: Parts = { files: new Map(), texts: new Map() };
  let length = 0;
  for await (const part of request.parts()) {
    const field = part.fieldname;
    if (part.type === 'file') {
      if (![...shape.files, 'map'].includes(field) || files.has(field)) refuse(usageOf(shape));
      const path = join(folder, field);
      await pipeline(part.file, createWriteStream(path, { highWaterMark: 1 << 22 }));
      if (part.file.truncated) refuse(`The ${field} file is over ${largestFile() / 2 ** 20} MB. Split it.`);
      files.set(field, fileSource(path, { name: part.filename || field }));
      continue;
    }
    const isExtra = texts.has(field) && !REPEATED_FIELDS.includes(field);
    if (![...shape.texts, 'map'].includes(field) || isExtra || typeof part.value !== 'string') refuse(usageOf(shape));
    if (part.valueTruncated || (length += part.value.length) > MOST_TEXT)
      refuse('The texts of a form have at most 1 MB in all. Check that no file was sent as a text.');
    // A form sends the fields that were left blank too.
    if (part.value.trim() !== '') texts.set(field, [...(texts.get(field) ?? []), part.value]);
  }
  return { files, texts };
}

async function formOf({ files: sources, texts }: Parts, shape: FormShape): Promise<UploadForm> {
  const rules = [sources.get('map') ?? [], texts.get('map') ?? []].flat();
  const map = rules.length > 0 ? await readMap(rules) : undefined;
  const files: UploadFiles = {};
  for (const field of UPLOAD_FIELDS) if (sources.has(field)) files[field] = { ...sources.get(field)!, map };
  if (Object.keys(files).length === 0) refuse(usageOf(shape));
  const options = Object.fromEntries(RECIPE_FIELDS.map((field) => [field, texts.get(field)?.[0]]));
  return { files, map, recipe: recipeIn({ ...options, by: texts.get('by') }, files) };
}

function refuse(message: string): never {
  raise({ code: 'BAD_USER_INPUT', message });
}
