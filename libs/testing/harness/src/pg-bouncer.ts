import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@avantan/embedded-postgres';
import { describeWith } from './programs';
import { eventually } from './waiting';

const PROGRAM = '/usr/sbin/pgbouncer';
const NOBODY = { uid: 65534, gid: 65534 };

export const describeWithPgBouncer = describeWith({ [PROGRAM]: 'pgbouncer' });

/** A real PgBouncer on loopback, with its usual settings, in front of the server at `databaseUrl`. */
export async function startPgBouncer(databaseUrl: string, mode: 'transaction' | 'session') {
  const { port, username, password } = new URL(databaseUrl);
  const folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  const ownPort = await freePort();
  const settings = [
    ...['[databases]', `* = host=127.0.0.1 port=${port}`, '[pgbouncer]', `pool_mode = ${mode}`],
    ...['listen_addr = 127.0.0.1', `listen_port = ${ownPort}`, 'unix_socket_dir ='],
    ...['auth_type = scram-sha-256', 'auth_file = users.txt'],
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'));
  writeFileSync(join(folder, 'users.txt'), `"${username}" "${password}"\n`);
  chmodSync(folder, 0o755);

  // It refuses to run as root.
  const server = spawn(PROGRAM, ['pgbouncer.ini'], { cwd: folder, ...(process.getuid?.() === 0 && NOBODY) });
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  await once(server, 'spawn');
  const ended = once(server, 'exit');
  await eventually('PgBouncer', () => {
    if (server.exitCode !== null) throw new Error(`PgBouncer ended:\n${log}`);
    return log.includes('process up');
  });
  return {
    url: Object.assign(new URL(databaseUrl), { port: ownPort }).href,
    async stop() {
      server.kill('SIGKILL');
      await ended;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
