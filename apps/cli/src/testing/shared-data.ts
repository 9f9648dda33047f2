import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { REPOSITORY } from './run-avantan';

// Others published these files, some with no licence, so they stay outside the repository.
const FOLDER = resolve(REPOSITORY, process.env['AVANTAN_REAL_DATA'] || '../shared/data');
const isPresent = existsSync(FOLDER);

if (!isPresent) {
  process.stderr.write(`Skipping the tests on real data: ${FOLDER} is absent. Set AVANTAN_REAL_DATA to its folder.\n`);
}

export function realData(relativePath: string): string {
  return join(FOLDER, relativePath);
}

export const describeWithRealData: jest.Describe = isPresent ? describe : describe.skip;
