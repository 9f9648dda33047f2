import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { REPOSITORY } from './repository';

export interface RunOptions {
  /** Added to this process's own. */
  readonly env?: Record<string, string>;
  readonly cwd?: string;
}

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command as a user would. It does not block, so the test's own process can serve it. */
export async function runAvantan(args: string[], { env, cwd }: RunOptions = {}): Promise<Outcome> {
  const child = spawn(process.execPath, [join(REPOSITORY, 'dist/avantan.js'), ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (status === null) throw new Error(`avantan ${args.join(' ')} was ended by ${signal}.\n${stderr}`);
  return { status, stdout, stderr };
}
