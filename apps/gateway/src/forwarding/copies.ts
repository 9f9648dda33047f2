import { Busy, Failure, type Fault } from '@avantan/http';
import { logger, repeat, type Stop } from '@avantan/service';
import { type Dispatcher, Pool } from 'undici';

const CONNECT_TIME_LIMIT = 2000;
const HEALTH = { method: 'GET', path: '/health', headersTimeout: 3000, bodyTimeout: 3000 } as const;
const HEALTH_PAUSE = 500;
/** A copy that has left a health check unanswered for this long is asked last. */
const SLOW_HEALTH = 1000;

/** Errors that come before anything is sent, so that another copy can safely be asked. */
const UNREACHED = ['ECONNREFUSED', 'EHOSTUNREACH', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];
const SILENT = ['UND_ERR_HEADERS_TIMEOUT', 'UND_ERR_BODY_TIMEOUT'];

export function isUnreached(error: unknown): boolean {
  return UNREACHED.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** A copy's refusal, with all of its answer. */
export class Refused extends Failure {
  constructor(readonly answer: Fault) {
    super(answer.code, answer.message, answer);
  }
}

/** One copy of the applications service. */
class Copy {
  isWell = true;
  private askedAt = Infinity;
  private pool: Pool;

  constructor(private readonly url: string) {
    this.pool = this.open();
  }

  get isSuspect(): boolean {
    return !this.isWell || performance.now() - this.askedAt > SLOW_HEALTH;
  }

  async ask<Reply>(options: Dispatcher.RequestOptions): Promise<Reply> {
    const { pool } = this;
    try {
      return await replyIn<Reply>(await pool.request(options));
    } catch (error) {
      // Its other connections are likely to be as silent, and each would cost a caller the same wait.
      if (SILENT.includes((error as NodeJS.ErrnoException).code ?? '') && pool === this.pool) {
        this.pool = this.open();
        void pool.close();
      }
      throw error;
    }
  }

  async checkHealth(): Promise<void> {
    this.askedAt = performance.now();
    const error = await this.ask(HEALTH).then(
      () => undefined,
      (cause: unknown) => cause,
    );
    if (error && this.isWell) logger.warn({ err: error, copy: this.url }, 'an applications service is passed over');
    if (!error && !this.isWell) logger.info({ copy: this.url }, 'an applications service answers again');
    [this.isWell, this.askedAt] = [!error, Infinity];
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private open(): Pool {
    return new Pool(this.url, { connectTimeout: CONNECT_TIME_LIMIT });
  }
}

/** The copies of the applications service. Those that are well take turns. */
export class Copies {
  private readonly all: readonly Copy[];
  private turn = 0;

  constructor(urls: readonly string[]) {
    this.all = urls.map((url) => new Copy(url.trim()));
  }

  get isAnyWell(): boolean {
    return this.all.some(({ isWell }) => isWell);
  }

  watch(): Stop {
    const stops = this.all.map((copy, at) =>
      repeat(`checking applications service ${at + 1}`, HEALTH_PAUSE, () => copy.checkHealth()),
    );
    return async () => {
      const stopping = stops.map((stop) => stop());
      await Promise.all([...stopping, ...this.all.map((copy) => copy.close())]);
    };
  }

  /** A copy that has just answered. */
  findWell(): Promise<Copy> {
    const asked = this.all.map((copy) => copy.ask(HEALTH).then(() => copy));
    return Promise.any(asked).catch(({ errors }: AggregateError) => Promise.reject(errors[0] as Error));
  }

  async ask<Reply>(options: Dispatcher.RequestOptions): Promise<Reply> {
    const first = this.turn++;
    const inTurn = this.all.map((_, at) => this.all[(first + at) % this.all.length]!);
    const copies = inTurn.sort((one, other) => Number(one.isSuspect) - Number(other.isSuspect));
    for (;;) {
      try {
        return await copies.shift()!.ask(options);
      } catch (error) {
        if (copies.length === 0 || !isUnreached(error)) throw error;
      }
    }
  }
}

async function replyIn<Reply>({ statusCode, headers, body }: Dispatcher.ResponseData): Promise<Reply> {
  const reply = (await body.json()) as Partial<Failure>;
  if (statusCode === 200) return reply as Reply;
  // A copy that is shutting down answers in Fastify's words, with no code of ours.
  if (!reply.code) throw new Error(`The applications service answered with status ${statusCode}.`);
  if (headers['retry-after']) throw Object.assign(new Busy(503, ''), { message: reply.message });
  throw new Refused(reply as Failure);
}
