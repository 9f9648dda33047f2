import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Workload } from '../bench';
import { type Figure, inSeconds, secondsFor } from '../figure';
import type { Deployment } from './deployment';

const SAVERS = 4;
const PAUSE = 200;
const LONGEST_WAIT = 2;

/** The first few of a roll, who save their lists again and again while other work runs. A round must be open. */
export class Savers {
  private constructor(
    private readonly platform: Deployment,
    private readonly counselling: string,
    private readonly applicants: readonly string[],
  ) {}

  static async enrol(platform: Deployment, counselling: string, { seats, applicants }: Workload): Promise<Savers> {
    const lines = readFileSync(applicants, 'utf8').split('\n', 1 + SAVERS);
    const few = join(platform.folder, 'savers.csv');
    writeFileSync(few, lines.join('\n'));
    await platform.import(counselling, { seats, applicants: few });
    return new Savers(
      platform,
      counselling,
      lines.slice(1).map((line) => line.split(',')[0]!),
    );
  }

  /** A save that fails, fails the benchmark. */
  async during<T>(what: string, work: () => Promise<T>): Promise<{ outcome: T; figure: Figure }> {
    const waits: number[] = [];
    let isOver = false;
    const keepSaving = async (applicant: string): Promise<void> => {
      const { platform, counselling } = this;
      const token = await platform.token({ role: 'applicant', subject: applicant, counselling, applicant });
      const save = `mutation { submitChoices(input: { counselling: "${counselling}", applicant: "${applicant}", choices: [] }) { id } }`;
      for (; !isOver; await sleep(PAUSE)) waits.push(await secondsFor(() => platform.graphql(save, token)));
    };
    const [outcome] = await Promise.all([work().finally(() => (isOver = true)), ...this.applicants.map(keepSaving)]);
    const longest = Math.max(...waits);
    const detail = `${inSeconds(longest)}, the slowest of ${waits.length}`;
    const figure = {
      what: `${what} / ${LONGEST_WAIT} s`,
      ratio: longest / LONGEST_WAIT,
      target: { atMost: 1 },
      detail,
    };
    return { outcome, figure };
  }
}
