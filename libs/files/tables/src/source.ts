import { createReadStream, statSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Mapping } from './map/mapping';

/** A file to read, wherever it comes from. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  /** Where it lies, for a reader that has a faster way than `bytes`. */
  readonly file?: { readonly path: string } & Pick<FileOptions, 'onProgress'>;
  /** The product wrote it, and a digest rests on each cell: `NA` is a name there, and no row is a sum. */
  readonly isVerbatim?: boolean;
  /** What its owner says that its columns and values mean. */
  readonly map?: Mapping;
  bytes(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface FileOptions {
  readonly name?: string;
  readonly map?: Mapping;
  readonly onProgress?: (read: number, size: number) => void;
}

export function fileSource(path: string, { name = path, map, onProgress }: FileOptions = {}): Source {
  return {
    name,
    map,
    file: { path, onProgress },
    async *bytes() {
      const { size } = await stat(path);
      let read = 0;
      for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
        yield chunk;
        onProgress?.((read += chunk.length), size);
      }
    },
  };
}

/** Known only for a plain file. */
export function sizeOf({ file }: Source): number | undefined {
  try {
    const stats = file && statSync(file.path);
    return stats?.isFile() ? stats.size : undefined;
  } catch (error) {
    if (pathFault(error)) return undefined;
    throw error;
  }
}

const SYSTEM_FAULTS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'part of the path is a file, not a folder'],
  ['EISDIR', 'it is a folder, not a file'],
  ['EEXIST', 'a file is in the way'],
  ['EACCES', 'permission is denied'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['ELOOP', 'its links go round in a circle'],
  ['EROFS', 'the file system is read-only'],
]);

/** In plain words, a fault of the file system that a wrong path causes. */
export function pathFault(error: unknown): string | undefined {
  return SYSTEM_FAULTS.get((error as NodeJS.ErrnoException).code ?? '');
}
