import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Bench, Workload } from '../bench';
import type { Deployment } from '../platform/deployment';
import { openCounselling, openRound, runRound } from '../platform/rounds';
import type { Call } from './load';

const CHOICES = 112;
/** A prime, so that steps of this size visit the whole roll, and never neighbours in turn. */
const STRIDE = 7919;

const SEAT = '{ programme pool category }';
const QUERIES = {
  seat: `query ($counselling: ID!) { counselling(id: $counselling) { application { seat ${SEAT} } } }`,
  bareSeat: `query ($applicant: ID!) { seat(applicant: $applicant) ${SEAT} }`,
  prospects: `query ($counselling: ID!) { counselling(id: $counselling) { application { prospects(first: 1000) {
    nodes { programme institute title isNew chances { category rank closingRank hadRoom ranksHidden } } } } } }`,
  standing: `query ($counselling: ID!) { counselling(id: $counselling) { application {
    category horizontal tags ranks { meritList rank } declinedProgrammes } } }`,
  submit: 'mutation ($input: SubmitChoicesInput!) { submitChoices(input: $input) { id version } }',
  submitSigned: 'mutation ($input: SubmitChoicesInput!) { submitChoices(input: $input) { id version signed } }',
};

/** The applicants of a counselling whose first round is published and whose second is open. Each has her own token. */
export class Crowd {
  private turn = 0;

  private constructor(
    private readonly platform: Deployment,
    readonly counselling: string,
    private readonly applicants: readonly string[],
    private readonly programmes: readonly string[],
  ) {}

  static async gather(bench: Bench, platform: Deployment, size: number): Promise<Crowd> {
    const id = `crowd-${size}`;
    const workload = await bench.workload(size, CHOICES);
    const first = await openCounselling(platform, id);
    await platform.import(id, workload);
    await runRound(platform, [], id, first);
    await openRound(platform, id);
    return Crowd.of(platform, id, workload);
  }

  static async of(platform: Deployment, id: string, workload: Workload): Promise<Crowd> {
    const { counselling } = await platform.graphql<{ counselling: { programmes: { nodes: { id: string }[] } } }>(
      `{ counselling(id: "${id}") { programmes(first: 1000) { nodes { id } } } }`,
    );
    const [, ...roll] = readFileSync(workload.applicants, 'utf8').trim().split('\n');
    const applicants = roll.map((row) => row.slice(0, row.indexOf(',')));
    return new Crowd(
      platform,
      id,
      applicants,
      counselling.programmes.nodes.map((programme) => programme.id),
    );
  }

  get size(): number {
    return this.applicants.length;
  }

  reading(query: 'seat' | 'bareSeat' | 'prospects' | 'standing', count: number): Promise<Call[]> {
    const { counselling } = this;
    return this.calls(count, QUERIES[query], (applicant) => (query === 'bareSeat' ? { applicant } : { counselling }));
  }

  submitting(count: number, query: 'submit' | 'submitSigned' = 'submit'): Promise<Call[]> {
    const { counselling, programmes } = this;
    return this.calls(count, QUERIES[query], (applicant) => {
      const choices = Array.from({ length: CHOICES }, (_, place) => ({
        programme: programmes[(this.turn + place * STRIDE) % programmes.length],
      }));
      return { input: { counselling, applicant, idempotencyKey: randomUUID(), choices } };
    });
  }

  private async calls(count: number, query: string, variablesOf: (applicant: string) => object): Promise<Call[]> {
    const { counselling, applicants } = this;
    const calls: Call[] = [];
    while (calls.length < count) {
      const applicant = applicants[(this.turn++ * STRIDE) % applicants.length]!;
      const token = await this.platform.token({ role: 'applicant', subject: applicant, counselling, applicant });
      calls.push({ token, body: JSON.stringify({ query, variables: variablesOf(applicant) }) });
    }
    return calls;
  }
}
