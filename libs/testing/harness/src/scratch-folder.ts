import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

export interface ScratchFolder {
  path(name?: string): string;
  read(name: string): string;
  write(name: string, ...lines: string[]): void;
}

/** An empty folder for each test. */
export function scratchFolder(): ScratchFolder {
  let folder: string;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'avantan-'))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return {
    path: (name = '') => join(folder, name),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write: (name, ...lines) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`),
  };
}

export function readRecords(path: string): Record<string, string>[] {
  return parse(readFileSync(path), { columns: true });
}
