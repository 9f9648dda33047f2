import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';
import type { Api } from '../testing/api';
import type { Copy, Stage } from './fault';
import type { Report } from './report';
import { isARoundWaiting } from './store';

const PAUSE = 1000;
const PATIENCE = 5000;

/** 0 if it gives none in time. */
export async function statusOf(url: string, limit: number) {
  try {
    const { statusCode, body } = await request(url, { signal: AbortSignal.timeout(limit) });
    await body.dump();
    return statusCode;
  } catch {
    return 0;
  }
}

/** Polls each copy's `/ready`, and apart from that tries whether the copy does any work. */
export class ReadyWatch {
  private turn = 0;

  /** `applicants` are in an open round of the operator's counselling, and nobody else acts for them. */
  constructor(
    private readonly stage: Stage,
    private readonly operator: Api,
    private readonly applicants: readonly string[],
    private readonly report: Report,
  ) {}

  start(signal: AbortSignal) {
    const keep = async (step: () => Promise<unknown>) => {
      for (; !signal.aborted; await sleep(PAUSE)) await step();
    };
    for (const copy of this.stage.copies) {
      let honestAt = Date.now();
      void keep(() => {
        const working = this.works(copy).then(
          (works) => works && (honestAt = Date.now()),
          () => undefined,
        );
        return Promise.race([working, sleep(PATIENCE, null, { ref: false })]);
      });
      void keep(async () => {
        const askedAt = Date.now();
        if ((await statusOf(`${copy.monitor}/ready`, 2 * PATIENCE)) !== 200) return (honestAt = Date.now());
        this.report.count('answers of 200 from /ready');
        return this.report.time(
          '/ready at 200 while the service did no work',
          askedAt - honestAt,
          ` (${copy.service})`,
        );
      });
    }
  }

  /** A gateway reads, and the applications service saves. Workers can reach their jobs, and leave no round waiting. */
  private async works({ service, url }: Copy) {
    const { operator, stage } = this;
    if (service === 'gateway') {
      const query = `{ counselling(id: "${operator.id}") { rounds { state } } }`;
      return (await post(`${url()}/graphql`, operator, { query })).data?.counselling?.rounds.length > 0;
    }
    if (service === 'applications') {
      const applicant = this.applicants[this.turn++ % this.applicants.length]!;
      const save = { name: 'submitChoices', counselling: operator.id, applicant, choices: [{ programme: 'P0' }] };
      return 'recordedAt' in (await post(`${url()}/commands`, operator.applicant(applicant), save));
    }
    await stage.pingQueue?.();
    return !(await isARoundWaiting(stage.deployment));
  }
}

async function post(url: string, caller: Api, body: object): Promise<any> {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${await caller.token()}` };
  const signal = AbortSignal.timeout(2 * PATIENCE);
  return (await request(url, { method: 'POST', headers, body: JSON.stringify(body), signal })).body.json();
}
