import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readRecords, REPOSITORY } from '@avantan/harness';
import { type Api, seatsIn } from './api';

/** The example consumer, as a process. */
export class AdmissionList {
  output = '';
  private process?: ChildProcess;

  constructor(
    private readonly api: Api,
    private readonly folder: string,
    private readonly flags: string[] = [],
  ) {}

  get seats() {
    const file = join(this.folder, 'admissions.csv');
    return seatsIn(existsSync(file) ? readRecords(file) : []);
  }

  async start() {
    const args = ['--url', this.api.url, '--counselling', this.api.id, '--out', this.folder, ...this.flags];
    this.process = spawn(process.execPath, [join(REPOSITORY, 'dist/examples/admission-list.js'), ...args], {
      env: { AVANTAN_TOKEN: await this.api.service.token() },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    for (const stream of [this.process.stdout!, this.process.stderr!])
      stream.on('data', (text) => (this.output += text));
    return this;
  }

  async kill() {
    if (this.process?.kill('SIGKILL')) await once(this.process, 'exit');
  }
}
