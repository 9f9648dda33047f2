import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@avantan/embedded-postgres';
import { eventually } from '@avantan/harness';
import { Redis } from 'ioredis';

export const PASSWORD = 'only-for-tests';
const stops: (() => Promise<void>)[] = [];

/** A real Redis on loopback, with any further lines of settings. */
export async function startRedis(...settings: string[]) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'avantan-test-')), await freePort()];
  const usual = ['bind 127.0.0.1', `port ${port}`, `requirepass ${PASSWORD}`];
  const isSentinel = settings.some((line) => line.startsWith('sentinel'));
  if (!isSentinel) usual.push('save ""', `masterauth ${PASSWORD}`, 'repl-diskless-sync-delay 0');
  writeFileSync(join(folder, 'redis.conf'), [...usual, ...settings].join('\n'));
  const server = spawn('redis-server', ['redis.conf', ...(isSentinel ? ['--sentinel'] : [])], {
    cwd: folder,
    stdio: 'ignore',
  });
  const ended = once(server, 'exit');
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const client = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => undefined);
  stops.push(async () => {
    client.disconnect();
    server.kill('SIGKILL');
    await ended;
    rmSync(folder, { recursive: true, force: true });
  });
  await client.ping();

  const call = (command: string) => client.call(...(command.split(' ') as [string, ...string[]])) as Promise<string>;
  const until = (command: string, answer: string) =>
    eventually(answer, async () => String(await call(command)).includes(answer));
  return { url, port, server, call, until };
}

export function stopEveryRedis() {
  return Promise.all(stops.splice(0).map((stop) => stop()));
}
