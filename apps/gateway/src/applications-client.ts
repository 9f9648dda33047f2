import type { Readable } from 'node:stream';
import type { ApplicationCommand, Command, ImportReply, Receipt } from '@avantan/counselling';
import { type BatchAnswer, COMMANDS_IN_A_BATCH, type Failure, raise } from '@avantan/http';
import { Batches } from '@avantan/service';
import { type Dispatcher, Pool } from 'undici';
import type { Caller } from './access/caller';
import { turnAway } from './limits/turn-away';

const COMMAND_TIME_LIMIT = 120_000;
const CONNECT_TIME_LIMIT = 2_000;
const BATCH_CHARACTERS = 1 << 19;
/** Commands wait this long only behind an import or a publication, or if the service is stuck. */
const LONGEST_WAIT = 5_000;
const HEALTH: Dispatcher.RequestOptions = { method: 'GET', path: '/health', headersTimeout: 3000 };

/** Errors that come before anything is sent, so that another copy can safely be asked. */
const UNREACHED = ['ECONNREFUSED', 'EHOSTUNREACH', 'ENOTFOUND', 'UND_ERR_CONNECT_TIMEOUT'];

/** The way to the applications service, whose copies take turns. Each request carries the caller's own token. */
export class ApplicationsClient {
  private readonly copies: readonly Pool[];
  private turn = 0;
  private readonly batches = new Batches<string, BatchAnswer>(
    (counselling, commands) =>
      this.post('/commands/batch', `{"counselling":${JSON.stringify(counselling)},"commands":[${commands.join()}]}`),
    { largest: BATCH_CHARACTERS, weigh: ({ length }) => Math.max(length, BATCH_CHARACTERS / COMMANDS_IN_A_BATCH) },
  );

  /** `mostWaiting` is for each counselling, so that one which is held up leaves room for readers and for the others. */
  constructor(
    urls: readonly string[],
    private readonly mostWaiting: number,
  ) {
    const options = { headersTimeout: COMMAND_TIME_LIMIT, connectTimeout: CONNECT_TIME_LIMIT };
    this.copies = urls.map((url) => new Pool(url.trim(), options));
  }

  async send<Reply>(caller: Caller, name: Command['name'], input: { readonly counselling: string }): Promise<Reply> {
    const reply = await this.post<Reply>('/commands', JSON.stringify({ ...input, name }), caller.authorization);
    caller.forget(input.counselling);
    return reply;
  }

  /** Commands on applications that come together travel together, and share a transaction. */
  async act(
    caller: Caller,
    name: ApplicationCommand['name'],
    { counselling, ...input }: { readonly counselling: string; readonly applicant: string },
  ): Promise<Receipt> {
    const { count, wait } = this.batches.backlog(counselling);
    if (count >= this.mostWaiting || wait > LONGEST_WAIT) throw turnAway('backlog', 'Too many commands are waiting.');
    const command = JSON.stringify({ authorization: caller.authorization, command: { ...input, name } });
    const answer = await this.batches.add(counselling, command);
    caller.forget(counselling);
    return 'code' in answer ? raise(answer) : answer;
  }

  async import(
    caller: Caller,
    counselling: string,
    contentType: string | undefined,
    body: Readable,
    step: 'import' | 'check' = 'import',
  ): Promise<ImportReply> {
    // An upload can be sent only once, so first find a copy that is there.
    const copy = await this.onAnyCopy((candidate) => ask(candidate, HEALTH).then(() => candidate));
    const headers = { authorization: caller.authorization, 'content-type': contentType };
    return ask(copy, {
      method: 'POST',
      path: `/counsellings/${counselling}/${step}`,
      headers,
      body,
      headersTimeout: 0,
    });
  }

  async checkHealth(): Promise<void> {
    await this.onAnyCopy((copy) => ask(copy, HEALTH));
  }

  async close(): Promise<void> {
    await Promise.all(this.copies.map((copy) => copy.close()));
  }

  private post<Reply>(path: string, body: string, authorization?: string): Promise<Reply> {
    const headers = { authorization, 'content-type': 'application/json' };
    return this.onAnyCopy((copy) => ask<Reply>(copy, { method: 'POST', path, headers, body }));
  }

  private async onAnyCopy<Reply>(request: (copy: Pool) => Promise<Reply>): Promise<Reply> {
    const first = this.turn++;
    for (let tried = 1; ; tried++) {
      try {
        return await request(this.copies[(first + tried) % this.copies.length]!);
      } catch (error) {
        if (tried === this.copies.length || !UNREACHED.includes((error as NodeJS.ErrnoException).code ?? ''))
          throw error;
      }
    }
  }
}

async function ask<Reply>(copy: Pool, options: Dispatcher.RequestOptions): Promise<Reply> {
  const { statusCode, body } = await copy.request(options);
  const reply = (await body.json()) as Partial<Failure>;
  if (statusCode === 200) return reply as Reply;
  // A copy that is shutting down answers in Fastify's words, with no code of ours.
  if (!reply.code) throw new Error(`The applications service answered with status ${statusCode}.`);
  return raise(reply as Failure);
}
