import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { secretIn } from '@avantan/access';
import { freePort } from '@avantan/embedded-postgres';
import { parse } from 'yaml';

/** This file runs as dist/infra/servers.js. */
export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

const PORTS = ['postgresPort', 'redisPort', 'kafkaPort', 'kafkaControllerPort', 'kafkaTlsPort'] as const;

export type Ports = Record<(typeof PORTS)[number], number>;

export interface Setup extends Ports {
  readonly folder: string;
  /** One for all three servers. */
  readonly password: string;
}

/** Ports that are not given are those of the last start in this folder, or else free ones. */
export async function loadSetup(dir: string, chosen: Partial<Ports>): Promise<Setup> {
  const folder = resolve(dir);
  const file = join(folder, 'ports.json');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const ports = (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}) as Ports;
  const before = JSON.stringify(ports);
  for (const name of PORTS) ports[name] = chosen[name] ?? ports[name] ?? (await freePort());
  if (JSON.stringify(ports) !== before) writeFileSync(file, JSON.stringify(ports));
  return { ...ports, folder, password: await secretIn(join(folder, 'password')) };
}

interface ComposeService {
  readonly command: string[];
  readonly environment: Record<string, string>;
}

/** The servers take their settings from docker-compose.yml, so that what is tested is what is deployed. */
export function composeService(name: string): ComposeService {
  const compose = parse(readFileSync(join(REPOSITORY, 'docker-compose.yml'), 'utf8'), { merge: true }) as {
    services: Record<string, ComposeService>;
  };
  return compose.services[name]!;
}
