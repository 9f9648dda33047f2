import type { Readable } from 'node:stream';
import type { Command, ImportReply } from '@avantan/counselling';
import { type Failure, raise } from '@avantan/http';
import { type Dispatcher, Pool } from 'undici';
import type { Caller } from './caller';

const COMMAND_TIME_LIMIT = 120_000;

/** The way to the applications service. Each request carries the caller's own token. */
export class ApplicationsClient {
  private readonly pool: Pool;

  constructor(url: string) {
    this.pool = new Pool(url, { headersTimeout: COMMAND_TIME_LIMIT });
  }

  async send<Reply>(caller: Caller, name: Command['name'], input: { readonly counselling: string }): Promise<Reply> {
    caller.permit(name, input);
    const headers = { authorization: caller.authorization, 'content-type': 'application/json' };
    const reply = await this.request<Reply>({
      method: 'POST',
      path: '/commands',
      headers,
      body: JSON.stringify({ ...input, name }),
    });
    caller.forget(input.counselling);
    return reply;
  }

  import(caller: Caller, counselling: string, contentType: string | undefined, body: Readable): Promise<ImportReply> {
    const headers = { authorization: caller.authorization, 'content-type': contentType };
    return this.request({
      method: 'POST',
      path: `/counsellings/${counselling}/import`,
      headers,
      body,
      headersTimeout: 0,
    });
  }

  async checkHealth(): Promise<void> {
    await this.request({ method: 'GET', path: '/health', headersTimeout: 5000 });
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async request<Reply>(options: Dispatcher.RequestOptions): Promise<Reply> {
    const { statusCode, body } = await this.pool.request(options);
    const reply = await body.json();
    return statusCode === 200 ? (reply as Reply) : raise(reply as Failure);
  }
}
