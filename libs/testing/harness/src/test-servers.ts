import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { REPOSITORY } from './repository';

export type ServerName = 'postgres' | 'redis' | 'kafka';

/** What infra/servers.sh runs once it has made sure of the build. */
const SCRIPT = join(REPOSITORY, 'dist/infra/servers.js');

/** Real servers on loopback, in a folder and on ports of their own. */
export class TestServers {
  readonly folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  /** The variables that point Avantan to those that have been started. */
  readonly env: Record<string, string> = {};

  async start(...names: ServerName[]) {
    for (const line of (await this.run('start', ...names)).trim().split('\n')) {
      this.env[line.slice(0, line.indexOf('='))] = line.slice(line.indexOf('=') + 1);
    }
    return this;
  }

  stop(...names: ServerName[]) {
    return this.run('stop', ...names);
  }

  pid(name: ServerName) {
    return parseInt(this.read(`${name}.pid`));
  }

  read(file: string) {
    return readFileSync(join(this.folder, file), 'utf8').trim();
  }

  async discard() {
    await Promise.all([this.stop('postgres'), this.run('stop', 'redis', 'kafka', '--kill')]);
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async run(...args: string[]) {
    return (await promisify(execFile)(process.execPath, [SCRIPT, ...args, '--dir', this.folder])).stdout;
  }
}

const PACKAGES = { java: 'default-jre-headless', mvn: 'maven', 'redis-server': 'redis-server', openssl: 'openssl' };

/** `describe`, for tests that need Kafka and Redis. Without the programs it skips, or fails if AVANTAN_REQUIRE_ALL is set. */
export function describeWithServers(name: string, tests: () => void) {
  const missing = Object.entries(PACKAGES).filter(
    ([program]) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status !== 0,
  );
  if (missing.length === 0) return describe(name, tests);

  const advice = `"${name}" needs ${missing.map(([program]) => program).join(', ')}. On Debian: apt-get install ${missing.map(([, from]) => from).join(' ')}`;
  if (process.env.AVANTAN_REQUIRE_ALL) throw new Error(advice);
  process.stderr.write(`Skipped: ${advice}\n`);
  return describe.skip(name, tests);
}
