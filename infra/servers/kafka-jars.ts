import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REPOSITORY } from './setup';

const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';

/** The broker's class path. The first call fetches its jars from Maven Central. */
export function kafkaClassPath(): string {
  const pom = join(REPOSITORY, 'infra/servers/pom.xml');
  const jars = join(
    REPOSITORY,
    'node_modules/.cache',
    `kafka-${createHash('sha256').update(readFileSync(pom)).digest('hex').slice(0, 12)}`,
  );
  if (existsSync(jars)) return join(jars, '*');

  mkdirSync(dirname(jars), { recursive: true });
  const draft = mkdtempSync(`${jars}-`);
  try {
    const flags = [
      '--quiet',
      '--batch-mode',
      '--file',
      pom,
      `-DoutputDirectory=${draft}`,
      `-DmarkersDirectory=${draft}`,
    ];
    const { status, stdout, error } = spawnSync('mvn', [...flags, COPY_DEPENDENCIES], { encoding: 'utf8' });
    if (error) throw new Error('mvn is not installed. On Debian: apt-get install maven default-jre-headless');
    if (status !== 0) throw new Error(`Maven could not fetch Kafka:\n${stdout}`);
    if (!existsSync(jars)) renameSync(draft, jars);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return join(jars, '*');
}
