import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { REPOSITORY } from './repository';

// Others published these files, some with no licence, so they stay outside the repository.
const FOLDER = resolve(REPOSITORY, process.env['AVANTAN_REAL_DATA'] || '../shared/data');

export function realData(relativePath: string): string {
  return join(FOLDER, relativePath);
}

/** `describe`, for tests that read those files. Without them it skips. */
export function describeWithRealData(name: string, tests: () => void) {
  if (existsSync(FOLDER)) return describe(name, tests);
  process.stderr.write(`Skipped: "${name}" needs the real data in ${FOLDER}. Set AVANTAN_REAL_DATA to its folder.\n`);
  return describe.skip(name, tests);
}
