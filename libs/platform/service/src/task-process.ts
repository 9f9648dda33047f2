import type { ChildProcess } from 'node:child_process';
import { countdown } from './countdown';
import { forkWatched, startPulse } from './pulse';

export type TaskEnd =
  | { readonly kind: 'done' | 'frozen' | 'overran' | 'stopped' }
  | { readonly kind: 'threw'; readonly message: string; readonly name: string; readonly code?: string }
  | { readonly kind: 'died'; readonly cause: string };

/** A child process that does long, synchronous tasks, one at a time. It is kept between them, and replaced when it ends. */
export class TaskProcess<Task extends object> {
  private child?: ChildProcess;
  private end?: (end: TaskEnd) => void;

  /** `module` calls `performTasks`. */
  constructor(
    private readonly module: URL,
    private readonly longestTask: number,
  ) {}

  /** The task before must have ended. */
  async perform(task: Task): Promise<TaskEnd> {
    const child = (this.child ??= this.start());
    const cancel = countdown(this.longestTask, () => this.discard(child, { kind: 'overran' }));
    return new Promise<TaskEnd>((resolve) => {
      this.end = resolve;
      // A message is lost only with its process, whose end is reported.
      child.send(task, () => undefined);
    }).finally(cancel);
  }

  stop(): void {
    if (this.child) this.discard(this.child, { kind: 'stopped' });
  }

  private start(): ChildProcess {
    const child: ChildProcess = forkWatched(this.module, { onFrozen: () => this.discard(child, { kind: 'frozen' }) });
    return child
      .on('message', (end: TaskEnd) => child === this.child && this.end?.(end))
      .on('error', (error) => this.discard(child, thrown(error)))
      .on('exit', (code, signal) => this.discard(child, { kind: 'died', cause: signal ?? `status ${code}` }));
  }

  private discard(child: ChildProcess, end: TaskEnd): void {
    if (child !== this.child) return;
    this.child = undefined;
    child.kill('SIGKILL');
    this.end?.(end);
  }
}

/** The child's side of a `TaskProcess`. Whatever is slow to import belongs in `load`, which runs once there is a pulse. */
export function performTasks<Task>(load: () => Promise<(task: Task) => Promise<void>>): void {
  startPulse();
  const report = (end: TaskEnd, then = (): void => undefined): void => void process.send!(end, then);
  // A stray error, as a driver may throw in an outage, is a failure of this try and no sign that the task is deadly.
  process.on('uncaughtException', (error) => report(thrown(error), () => process.exit(1)));
  // Ctrl-C reaches a whole group of processes. The parent ends this one, and then knows that it was no crash.
  process.on('SIGINT', () => undefined).on('disconnect', () => process.exit());
  const loading = load();
  process.on('message', (task: Task) => {
    void loading.then((perform) => perform(task).then(() => ({ kind: 'done' }) as const, thrown)).then(report);
  });
}

function thrown({ name, message, code }: NodeJS.ErrnoException): TaskEnd {
  return { kind: 'threw', name, message, code };
}
