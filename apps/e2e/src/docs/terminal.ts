import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { freePort } from '@avantan/embedded-postgres';
import { eventually, REPOSITORY } from '@avantan/harness';

const LINKS = {
  dist: 'dist',
  examples: 'examples',
  infra: 'infra',
  rulebooks: 'rulebooks',
  'package.json': 'package.json',
  'bin/avantan': 'dist/avantan.js',
};

/** A reader's shell, in a folder that looks like a built clone. Variables and functions last from one command to the next. */
export class Terminal {
  readonly folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  /** What a page writes, and what stands for it here. */
  readonly standIns = new Map([['/tmp/', `${this.folder}/`]]);
  private readonly endings: (() => Promise<unknown>)[] = [];

  static async open() {
    const terminal = new Terminal();
    for (const [name, target] of Object.entries(LINKS)) {
      mkdirSync(dirname(join(terminal.folder, name)), { recursive: true });
      symlinkSync(join(REPOSITORY, target), join(terminal.folder, name));
    }
    for (const port of [4000, 4001]) {
      const free = await freePort();
      terminal.standIns.set(`:${port}`, `:${free}`).set(`PORT=${port}`, `PORT=${free}`);
    }
    terminal.write('.shell', terminal.localised('export PORT=4000'));
    return terminal;
  }

  get url() {
    return this.localised('http://127.0.0.1:4000');
  }

  localised(text: string) {
    const written = new RegExp([...this.standIns.keys()].join('|'), 'g');
    return text.replace(written, (found) => this.standIns.get(found)!);
  }

  write(name: string, text: string) {
    writeFileSync(join(this.folder, name), text);
  }

  /** Both streams are in `output`, as on a screen. */
  async run(command: string) {
    const job = this.launch(`trap '{ export -p; declare -f; } > .shell' EXIT\n${command}`);
    const [status] = await job.closed;
    return { status, output: job.output.trim() };
  }

  /** For a command that goes on until Ctrl-C. Returns its output once that has a match for `sign`. */
  async start(command: string, sign: RegExp) {
    const job = this.launch(command);
    await eventually(`${sign} from ${command}`, () => {
      if (job.isOver) throw new Error(`${command} ended:\n${job.output}`);
      return sign.test(job.output);
    });
    return job.output.trim();
  }

  /** Endings run last first. */
  atClose(ending: () => Promise<unknown>) {
    this.endings.unshift(ending);
  }

  async close() {
    for (const ending of this.endings.splice(0)) await ending();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private launch(command: string) {
    const local = this.localised(command);
    const [elsewhere] = /\w+:\/\/(?!(?:\S+@)?127\.0\.0\.1\b)\S+/.exec(local) ?? [];
    if (elsewhere) throw new Error(`An example may reach only this machine, not ${elsewhere}.`);

    const { PATH, HOME, JAVA_HOME } = process.env;
    const script = `exec 2>&1; source .shell; set -a -o pipefail\n${local}`;
    const shell = spawn('bash', ['-c', script], {
      cwd: this.folder,
      env: { PATH: `${join(this.folder, 'bin')}:${PATH}`, HOME, JAVA_HOME, npm_config_update_notifier: 'false' },
      stdio: ['ignore', 'pipe', 'ignore'],
      detached: true,
    });
    const job = { output: '', isOver: false, closed: once(shell, 'close').finally(() => (job.isOver = true)) };
    shell.stdout.setEncoding('utf8').on('data', (text) => (job.output += text));
    this.atClose(async () => {
      if (!job.isOver) process.kill(-shell.pid!, 'SIGINT');
      await job.closed;
    });
    return job;
  }
}
