import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';

export function runTool(name: string, ...args: string[]) {
  return spawnSync(join(REPOSITORY, 'node_modules/.bin', name), args, { cwd: REPOSITORY, encoding: 'utf8' });
}
