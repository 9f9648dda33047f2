import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { DIST } from '../run-node';

/** Runs the bare server on a database for as long as `use` does. `jit` compiles its queries. */
export async function withBareServer<T>(database: string, jit: boolean, use: (url: string) => Promise<T>): Promise<T> {
  const server = fork(join(DIST, 'infra/bare-server.js'), {
    env: { NODE_ENV: 'production', DATABASE_URL: database, JIT: jit ? '1' : '0' },
  });
  const ended = once(server, 'exit');
  try {
    const [url] = (await Promise.race([once(server, 'message'), ended])) as unknown[];
    if (typeof url !== 'string') throw new Error('The bare server did not start.');
    return await use(url);
  } finally {
    server.kill();
    await ended;
  }
}
