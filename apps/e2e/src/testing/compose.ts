import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';
import { parse } from 'yaml';

export const COMPOSE = parse(readFileSync(join(REPOSITORY, 'docker-compose.yml'), 'utf8'), { merge: true });

export const SERVICES = ['gateway', 'applications', 'allocation-worker'];

/** What Compose makes of a value when `.env` has nothing for it. */
export function withDefaults(value: string) {
  return value.replace(/\$\{\w+:-(.*?)\}/g, '$1');
}
