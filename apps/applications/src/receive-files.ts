import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { raise } from '@avantan/http';
import { numberSetting } from '@avantan/service';
import { fileSource } from '@avantan/tables';
import type { FastifyRequest } from 'fastify';
import { UPLOAD_FIELDS, type UploadFiles } from './read-upload';

export function largestFile(): number {
  return numberSetting('AVANTAN_UPLOAD_MB', 8192) * 2 ** 20;
}

const USAGE = `Send multipart/form-data with one or more of the files ${UPLOAD_FIELDS.join(', ')}, each at most once.`;

/** Keeps a request's files in a private folder for as long as `use` runs. */
export async function withUploadedFiles<T>(
  request: FastifyRequest,
  use: (files: UploadFiles) => Promise<T>,
): Promise<T> {
  const refuse = (message = USAGE): never => raise({ code: 'BAD_USER_INPUT', message });
  if (!request.isMultipart()) refuse();

  const folder = await mkdtemp(join(tmpdir(), 'avantan-upload-'));
  try {
    const files: UploadFiles = {};
    for await (const part of request.parts()) {
      const field = UPLOAD_FIELDS.find((name) => name === part.fieldname);
      if (part.type !== 'file' || !field || files[field]) return refuse();
      const path = join(folder, field);
      await pipeline(part.file, createWriteStream(path));
      if (part.file.truncated) refuse(`The ${field} file is over ${largestFile() / 2 ** 20} MB. Split it.`);
      files[field] = fileSource(path, { name: part.filename || field });
    }
    return Object.keys(files).length > 0 ? await use(files) : refuse();
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
