import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { DIST } from '../run-node';

/** The process of `bare-server.ts`. */
export class BareServer {
  private process?: ChildProcess;

  /** Returns its URL. `jit` compiles its queries. */
  async start(database: string, { jit }: { jit: boolean }): Promise<string> {
    this.process = fork(join(DIST, 'infra/bare-server.js'), {
      env: { NODE_ENV: 'production', DATABASE_URL: database, JIT: jit ? '1' : '0' },
    });
    const [url] = (await Promise.race([once(this.process, 'message'), once(this.process, 'exit')])) as unknown[];
    if (typeof url !== 'string') throw new Error('The bare server did not start.');
    return url;
  }

  async stop(): Promise<void> {
    if (this.process?.kill()) await once(this.process, 'exit');
  }
}
