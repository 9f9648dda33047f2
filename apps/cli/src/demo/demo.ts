import { setTimeout as sleep } from 'node:timers/promises';
import type { Principal, Tokens } from '@avantan/access';
import type { SeatStatus } from '@avantan/market';
import { PlatformClient } from '../platform/client';
import { PROFILE, QUERY, REPORTING, RULEBOOK, STEP } from './demo-authority';
import { demoFiles, LATECOMER } from './demo-files';
import { type DemoFacts, welcome } from './welcome';

const ID = 'demo';
const TITLE = 'Demo engineering admissions';
const DAY = 24 * 60 * 60;

interface Overview {
  readonly id: string;
  readonly title: string;
  readonly rounds: DemoFacts['rounds'];
}

/** A generated counselling, set up through the public API as an operator would. */
export class Demo {
  constructor(
    private readonly url: string,
    private readonly tokens: Tokens,
    private readonly signal: AbortSignal,
  ) {}

  /** Returns what to print, given the public URL. It carries on from where an interrupted start left off. */
  async prepare(): Promise<(url: string) => string> {
    const operator = await this.token({ role: 'operator', subject: 'demo operator' });
    const client = new PlatformClient(this.url, operator, this.signal);

    const existing = await overview(client);
    if (existing.length === 0)
      await mutate(client, 'createCounselling', 'CreateCounsellingInput', { title: TITLE, rulebook: RULEBOOK });
    else if (!existing.some(({ id, title }) => id === ID && title === TITLE)) {
      return () => 'The data folder already has a counselling, so no demo was added.';
    }
    while (await this.takeNextStep(client));

    const { counselling } = await client.graphql<{ counselling: Report }>(REPORT);
    const { applicant: holder, institute } = counselling.admissions.nodes[0] ?? {};
    const tokenOf = (applicant: string): Promise<string> =>
      this.token({ role: 'applicant', subject: applicant, counselling: ID, applicant });
    const facts: DemoFacts = {
      id: ID,
      title: TITLE,
      rounds: counselling.rounds,
      seatStatus: counselling.seatStatus.nodes,
      tokens: {
        operator,
        ...(holder && { [`applicant ${holder}, who holds a seat`]: await tokenOf(holder) }),
        [`applicant ${LATECOMER}, who has no choices yet`]: await tokenOf(LATECOMER),
        ...(institute && {
          [`officer of ${institute}`]: await this.token({
            role: 'institute',
            subject: 'demo officer',
            counselling: ID,
            institute,
          }),
        }),
      },
      serviceToken: await this.token({ role: 'service', subject: 'demo service', counselling: ID }),
    };
    return (url) => welcome(facts, url);
  }

  private async takeNextStep(client: PlatformClient): Promise<boolean> {
    const [first, second] = (await overview(client)).find(({ id }) => id === ID)!.rounds;
    const closesAt = new Date(Date.now() + 30 * DAY * 1000).toISOString();
    if (second) return false;
    if (!first) {
      await client.import(ID, demoFiles());
      await mutate(client, 'changeProfile', 'ChangeProfileInput', PROFILE);
      await mutate(client, 'changeReporting', 'ChangeReportingInput', REPORTING);
      await mutate(client, 'scheduleRound', 'ScheduleRoundInput', { closesAt, publish: 'AUTOMATIC' });
    } else if (first.state === 'OPEN') await mutate(client, 'closeRound', 'RoundInput', { round: 1 });
    else if (first.state === 'PUBLISHED') {
      await checkDocuments(client);
      await mutate(client, 'scheduleRound', 'ScheduleRoundInput', { closesAt });
    } else if (first.state === 'FAILED') throw new Error(`Round 1 of the demo failed: ${first.failure}`);
    else await sleep(100, undefined, { signal: this.signal });
    return true;
  }

  private token(principal: Principal): Promise<string> {
    return this.tokens.issue(principal, 30 * DAY);
  }
}

interface Report extends Pick<Overview, 'rounds'> {
  readonly seatStatus: { nodes: SeatStatus[] };
  readonly admissions: { nodes: { applicant: string; institute: string }[] };
}

const ROUNDS = 'rounds { number state closesAt failure summary { applicants seated } }';

const REPORT = `{
  counselling(id: "${ID}") {
    ${ROUNDS}
    seatStatus(first: 1000) { nodes { category seats filled lent vacant } }
    admissions(first: 1) { nodes { applicant institute } }
  }
}`;

async function overview(client: PlatformClient): Promise<Overview[]> {
  return (await client.graphql<{ counsellings: Overview[] }>(`{ counsellings { id title ${ROUNDS} } }`)).counsellings;
}

function mutate(client: PlatformClient, name: string, type: string, input: object): Promise<unknown> {
  return client.graphql(`mutation ($input: ${type}!) { ${name}(input: $input) { __typename } }`, {
    input: { counselling: ID, ...input },
  });
}

/** Leaves the officers some work: one holder in five has yet to come, and the second of all has a query. */
async function checkDocuments(client: PlatformClient): Promise<void> {
  const query = `{ counselling(id: "${ID}") { admissions(first: 1000) { nodes { applicant } } } }`;
  const { nodes } = (await client.graphql<{ counselling: Report }>(query)).counselling.admissions;
  const [, queried, ...others] = nodes.map(({ applicant }) => applicant);
  await mutate(client, 'confirmStep', 'ConfirmStepInput', {
    step: STEP,
    applicants: others.filter((_, at) => at % 5 > 0),
  });
  await mutate(client, 'queryStep', 'QueryStepInput', { step: STEP, applicant: queried, message: QUERY });
}
