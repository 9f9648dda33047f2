import { type ChildProcess, fork, type ForkOptions } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { countdown } from './countdown';

const LONGEST_SILENCE = 7_000;

// A thread of its own beats however busy the process is, and stops only when all of the process does.
// It also ends a process that is too busy to notice that its parent is gone.
const HEART = `
  const pipe = new (require('node:net').Socket)({ fd: 4 });
  const beat = () => pipe.writable && pipe.write('.');
  beat();
  setInterval(beat, 500);
  pipe.on('error', () => {}).on('close', () => setTimeout(() => process.kill(process.pid, 'SIGKILL'), 15000)).resume();
`;

interface Watching extends Pick<ForkOptions, 'env' | 'detached'> {
  /** How long the module may take to reach `startPulse`, if that is longer than any later silence may be. */
  readonly loading?: number;
  /** Called just before the process is killed. */
  readonly onFrozen: () => void;
}

/** Runs a module that calls `startPulse`, and kills its process if that freezes. */
export function forkWatched(module: URL, { loading, onFrozen, env = process.env, detached }: Watching): ChildProcess {
  const child = fork(module, {
    env: { ...env, PULSE_FOR_PROCESS: String(process.pid) },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc', 'pipe'],
    detached,
  });
  const kill = (): void => {
    onFrozen();
    child.kill('SIGKILL');
  };
  let reprieve = countdown(loading ?? LONGEST_SILENCE, kill);
  // A process that could not be started has no pipes.
  const pulse = child.stdio?.[4]?.on('error', () => undefined);
  pulse?.on('data', () => {
    reprieve();
    reprieve = countdown(LONGEST_SILENCE, kill);
  });
  const forget = (): void => {
    pulse?.destroy();
    reprieve();
  };
  return child.once('exit', forget).once('error', () => child.pid ?? forget());
}

/** Does nothing unless this process was started by `forkWatched`. */
export function startPulse(): void {
  if (process.env.PULSE_FOR_PROCESS === String(process.ppid)) new Worker(HEART, { eval: true, execArgv: [] }).unref();
}
