import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Principal, Tokens } from '@avantan/access';
import { eventually, runAvantan } from '@avantan/harness';
import { request } from 'undici';

const ROUND = '{ number kind state opensAt closesAt failure }';
const RECEIPT = '{ id version recordedAt warnings }';

/** Each command's input type, and what to ask of its result. */
export const COMMANDS = {
  createCounselling: [
    'CreateCounsellingInput',
    '{ id title policy { transfer counting silence editsBetweenRounds tieSeed } }',
  ],
  changePolicy: ['ChangePolicyInput', '{ policy { transfer counting silence editsBetweenRounds tieSeed } }'],
  scheduleRound: ['ScheduleRoundInput', ROUND],
  cancelRound: ['RoundInput', '{ rounds { number } }'],
  rescheduleRound: ['RescheduleRoundInput', ROUND],
  closeRound: ['RoundInput', ROUND],
  publishRound: ['RoundInput', ROUND],
  reopenRound: ['ReopenRoundInput', ROUND],
  annulRound: ['ReopenRoundInput', ROUND],
  grantSeat: ['GrantSeatInput', RECEIPT],
  retryRound: ['RoundInput', ROUND],
  rejectClaim: ['ClaimInput', RECEIPT],
  restoreClaim: ['ClaimInput', RECEIPT],
  cancelSeat: ['ApplicantInput', RECEIPT],
  reinstate: ['ApplicantInput', RECEIPT],
  discloseCategory: ['DiscloseCategoryInput', RECEIPT],
  submitChoices: ['SubmitChoicesInput', RECEIPT],
  respondToAllotment: ['RespondToAllotmentInput', RECEIPT],
  withdraw: ['WithdrawInput', RECEIPT],
  declineSeat: ['WithdrawInput', RECEIPT],
  revokeGrant: ['ApplicantInput', RECEIPT],
  correctDisclosure: ['CorrectDisclosureInput', RECEIPT],
  confirmStep: ['ConfirmStepInput', '{ confirmed unchanged }'],
  undoStep: ['UndoStepInput', '{ confirmed unchanged }'],
  queryStep: ['QueryStepInput', RECEIPT],
  answerQuery: ['AnswerQueryInput', RECEIPT],
  releaseUnconfirmed: ['ReleaseUnconfirmedInput', '{ forfeited declined }'],
} as const;

/** Those, and the mutations that write beside the store. */
const MUTATIONS = {
  ...COMMANDS,
  changeProfile: ['ChangeProfileInput', '{ id }'],
  changeReporting: ['ChangeReportingInput', '{ place hours bring }'],
  setLanguage: ['SetLanguageInput', ''],
  correctPerson: ['CorrectPersonInput', ''],
  addStaff: ['AddStaffInput', '{ token member { id } }'],
  issueStaffLink: ['IssueStaffLinkInput', '{ token }'],
  removeStaff: ['StaffInput', ''],
  issueSignInTokens: ['IssueSignInTokensInput', '{ nodes { token } }'],
  revokeSignInTokens: ['RevokeSignInTokensInput', ''],
} as const;

export const ALLOTMENT = '{ applicant round programme pool category dereserved preference }';

export const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000).toISOString();

export class Refused extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(`${code}: ${message}`);
  }
}

/** `accepted`, or the code of the refusal. */
export function outcome(request: Promise<unknown>) {
  return request.then(
    () => 'accepted',
    (error) => (error instanceof Refused ? error.code : Promise.reject(error)),
  );
}

let turn = 0;

/** A platform's public API, as one caller sees one counselling. */
export class Api {
  constructor(
    private readonly gateways: readonly string[],
    private readonly tokens: Tokens,
    private readonly scratch: string,
    readonly id = '',
    private readonly principal: Principal | null = { role: 'operator', subject: 'operator' },
  ) {}

  /** The gateways take turns, so a command and the query after it meet different ones. */
  get url() {
    return this.gateways[turn++ % this.gateways.length]!;
  }

  of(id: string) {
    return new Api(this.gateways, this.tokens, this.scratch, id, this.principal);
  }

  as(principal: Principal | null) {
    return new Api(this.gateways, this.tokens, this.scratch, this.id, principal);
  }

  applicant(applicant: string) {
    return this.as({ role: 'applicant', subject: applicant, counselling: this.id, applicant });
  }

  institute(institute: string) {
    return this.as({ role: 'institute', subject: `officer of ${institute}`, counselling: this.id, institute });
  }

  serviceFor(step: string) {
    return this.as({ role: 'service', subject: 'service', step });
  }

  get service() {
    return this.as({ role: 'service', subject: 'service' });
  }

  get visitor() {
    return this.as(null);
  }

  token() {
    return this.tokens.issue(this.principal!, 3600);
  }

  async graphql(query: string, variables: object = {}): Promise<any> {
    // Under Jest, fetch costs more than the server's whole answer.
    const { body } = await request(`${this.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(this.principal && { authorization: `Bearer ${await this.token()}` }),
      },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await body.json()) as any;
    if (errors) throw new Refused(errors[0].extensions?.code, errors[0].message);
    return data;
  }

  async do(name: keyof typeof MUTATIONS, input: object = {}) {
    const [type, selection] = MUTATIONS[name];
    const variables = { input: { counselling: this.id, ...input } };
    return (await this.graphql(`mutation ($input: ${type}!) { ${name}(input: $input) ${selection} }`, variables))[name];
  }

  annul(round: number, ...keep: string[]) {
    const input = { counselling: this.id, round, closesAt: inSeconds(3600), reason: 'A court order.' };
    const query =
      'mutation ($input: ReopenRoundInput!, $keep: [Kept!]) { annulRound(input: $input, keep: $keep) { state } }';
    return this.graphql(query, { input, keep });
  }

  /** Fields of one application. */
  async about(applicant: string, fields: string) {
    return (await this.read(`application(applicant: ${JSON.stringify(applicant)}) { ${fields} }`)).application;
  }

  async read(fields: string) {
    return (await this.graphql(`{ counselling(id: "${this.id}") { ${fields} } }`)).counselling;
  }

  /** Every page of a field of the counselling. */
  list(field: string, args: string, node: string, first = 1000) {
    return allPages(
      async (after) => (await this.read(`${field}(${args} first: ${first}, after: ${after}) ${page(node)}`))[field],
    );
  }

  events(first = 1000) {
    return allPages(async (after) => {
      const args = `counselling: "${this.id}", first: ${first}, after: ${after}`;
      return (await this.graphql(`{ allotmentEvents(${args}) ${page('{ id type time data }')} }`)).allotmentEvents;
    });
  }

  async reach(round: number, state: string) {
    return eventually(`round ${round} to be ${state}`, async () => {
      const found = (await this.read(`round(number: ${round}) ${ROUND}`)).round;
      if (found.state === 'FAILED' && state !== 'FAILED') throw new Error(`Round ${round} failed: ${found.failure}`);
      return found.state === state && found;
    });
  }

  async open(kind = 'REGULAR'): Promise<number> {
    return (await this.do('scheduleRound', { kind, closesAt: inSeconds(3600) })).number;
  }

  async finish(round: number) {
    await this.do('closeRound', { round });
    await this.reach(round, 'ALLOCATED');
    await this.do('publishRound', { round });
  }

  async command(name: 'import' | 'export' | 'confirm', ...flags: string[]) {
    return runAvantan([name, '--url', this.url, '--token', await this.token(), '--counselling', this.id, ...flags]);
  }

  scratchFolder(name: string) {
    return mkdtempSync(join(this.scratch, `${name}-`));
  }

  /** Runs `avantan import` on files with this text. */
  async import(files: Record<string, string | Uint8Array>, ...options: string[]) {
    const folder = this.scratchFolder('files');
    const flags = Object.entries(files).flatMap(([name, text]) => {
      writeFileSync(join(folder, `${name}.csv`), text);
      return [`--${name}`, join(folder, `${name}.csv`)];
    });
    const result = await this.command('import', ...flags, ...options);
    const short = (text: string) => text.replaceAll(`${folder}/`, '');
    return { ...result, stdout: short(result.stdout), stderr: short(result.stderr) };
  }

  /** Posts a form with files of this text, and these other fields. */
  async upload(
    route: string,
    files: Record<string, string | Buffer<ArrayBuffer>>,
    texts: Record<string, string | string[]> = {},
  ): Promise<any> {
    const body = new FormData();
    for (const [field, text] of Object.entries(files)) body.append(field, new Blob([text]), `${field}.csv`);
    for (const [field, text] of Object.entries(texts)) for (const one of [text].flat()) body.append(field, one);
    const headers = { authorization: `Bearer ${await this.token()}` };
    const response = await fetch(`${this.url}/counsellings/${this.id}/${route}`, { method: 'POST', headers, body });
    return { status: response.status, ...((await response.json()) as object) };
  }
}

const page = (node: string) => `{ nodes ${node} pageInfo { endCursor hasNextPage } }`;

async function allPages(read: (after: string) => Promise<any>) {
  const nodes: any[] = [];
  for (let after = null; ;) {
    const { nodes: more, pageInfo } = await read(JSON.stringify(after));
    nodes.push(...more);
    if (!pageInfo.hasNextPage) return nodes;
    after = pageInfo.endCursor;
  }
}

/** What a downstream service would hold after these events. It checks that each follows from the one before. */
export function foldEvents(events: readonly any[]) {
  const seats = new Map<string, object>();
  for (const { data } of events) {
    if (!data.applicant) continue;
    if (JSON.stringify(seats.get(data.applicant)) !== JSON.stringify(data.previous)) {
      throw new Error(`An event does not follow from the one before: ${JSON.stringify(data)}`);
    }
    if (data.seat) seats.set(data.applicant, data.seat);
    else seats.delete(data.applicant);
  }
  return seats;
}

export function seatsIn(allotments: readonly any[]) {
  return new Map(
    allotments.map(({ applicant, programme, pool, category, fromPool, fromCategory }) => [
      applicant,
      { programme, pool, category, ...(fromCategory && { fromPool, fromCategory }) },
    ]),
  );
}

/** Runs `work` on every item, a few at a time. */
export async function inParallel<T>(items: Iterable<T>, work: (item: T) => Promise<unknown>, lanes = 16) {
  const queue = [...items].values();
  await Promise.all(
    Array.from({ length: lanes }, async () => {
      for (const item of queue) await work(item);
    }),
  );
}
