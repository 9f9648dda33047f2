import { signalAll, withChildren } from '../testing/processes';
import type { Strike } from './fault';

/** SIGKILL, for a process and its children. */
export function kill(pids: number[], revive: () => unknown): Strike {
  const all = pids.flatMap(withChildren);
  return { land: () => signalAll(all, 'SIGKILL'), lift: revive };
}

/** SIGSTOP, for a process and its children, and then SIGCONT. */
export function freeze(pid: number) {
  let all = withChildren(pid);
  return {
    land() {
      signalAll(all, 'SIGSTOP');
      // It can have had more children since.
      all = withChildren(pid);
      signalAll(all, 'SIGSTOP');
    },
    lift: () => signalAll(all, 'SIGCONT'),
  };
}
