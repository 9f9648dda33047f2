import type { Readable } from 'node:stream';
import type { Command, ImportReply } from '@avantan/counselling';
import { type Failure, raise } from '@avantan/http';
import { type Dispatcher, Pool } from 'undici';
import type { Caller } from './caller';

const COMMAND_TIME_LIMIT = 120_000;
const CONNECT_TIME_LIMIT = 2_000;
const HEALTH: Dispatcher.RequestOptions = { method: 'GET', path: '/health', headersTimeout: 3000 };

/** Errors that come before anything is sent, so that another copy can safely be asked. */
const UNREACHED = ['ECONNREFUSED', 'EHOSTUNREACH', 'ENOTFOUND', 'UND_ERR_CONNECT_TIMEOUT'];

/** The way to the applications service, whose copies take turns. Each request carries the caller's own token. */
export class ApplicationsClient {
  private readonly copies: readonly Pool[];
  private turn = 0;

  constructor(urls: readonly string[]) {
    const options = { headersTimeout: COMMAND_TIME_LIMIT, connectTimeout: CONNECT_TIME_LIMIT };
    this.copies = urls.map((url) => new Pool(url.trim(), options));
  }

  async send<Reply>(caller: Caller, name: Command['name'], input: { readonly counselling: string }): Promise<Reply> {
    const headers = { authorization: caller.authorization, 'content-type': 'application/json' };
    const body = JSON.stringify({ ...input, name });
    const reply = await this.onAnyCopy((copy) =>
      ask<Reply>(copy, { method: 'POST', path: '/commands', headers, body }),
    );
    caller.forget(input.counselling);
    return reply;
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
