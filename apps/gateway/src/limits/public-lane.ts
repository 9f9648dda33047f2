import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

/** In milliseconds. A query that takes longer is waiting for the database, and must not hold up the rest. */
const LONGEST_TURN = 1000;
/** For each millisecond of a turn, how many are then left to those with tokens, if any came meanwhile. */
const REST = 5;
/** In bytes of a request. */
const LONGEST_SHARED = 4096;

/** Those who ask just the same. Only the leader's query is run. */
interface Party {
  readonly leader: FastifyReply;
  readonly followers: FastifyReply[];
  readonly question: string | undefined;
  readonly start: () => void;
}

/**
 * A page of closing ranks takes as long as a hundred applicants' reads, and on result day anyone can ask for it. So
 * costly public queries run one at a time, and leave most of the time to those with tokens. Whoever asks the same as
 * one who is still waiting gets her answer, which is therefore never stale.
 */
export class PublicLane {
  private waiting: Party[] = [];
  private readonly running = new WeakMap<FastifyReply, { readonly party: Party; readonly end: () => void }>();
  private isTaken = false;
  private hasSeenToken = false;

  /** Its hooks must be the last, so that it passes on an answer as it is sent. */
  watch(server: FastifyInstance): void {
    server.addHook('preHandler', ({ caller }, _reply, done) => {
      if (caller.bearer) this.hasSeenToken = true;
      done();
    });
    server.addHook('onSend', (_request, reply, payload, done) => {
      const { party, end } = this.running.get(reply) ?? {};
      for (const follower of party?.followers.splice(0) ?? [])
        void follower.status(reply.statusCode).headers(reply.getHeaders()).send(payload);
      end?.();
      done();
    });
  }

  /**
   * The turn never comes for one who is given another's answer, or for whom nobody waits any more. Only one whose own query
   * would run is charged for it: `charge` can throw to turn her away.
   */
  turnOf(reply: FastifyReply, variables: object, charge: () => void): Promise<void> {
    const question = questionOf(reply.request, variables);
    return new Promise((start) => {
      const party = question && this.waiting.find((one) => one.question === question);
      if (party) party.followers.push(reply);
      else {
        charge();
        this.waiting.push({ leader: reply, followers: [], question, start });
      }
      if (!this.isTaken) this.startNext();
    });
  }

  private startNext(): void {
    this.waiting = this.waiting.filter(({ leader, followers }) => [leader, ...followers].some(isStillThere));
    const party = this.waiting.shift();
    this.isTaken = party !== undefined;
    if (!party) return;

    const started = performance.now();
    let isOver = false;
    const end = (): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(impatience);
      const rest = this.hasSeenToken ? Math.min(REST * (performance.now() - started), LONGEST_TURN) : 0;
      setTimeout(() => this.startNext(), rest);
      this.hasSeenToken = false;
    };
    const impatience = setTimeout(end, LONGEST_TURN);
    this.running.set(party.leader, { party, end });
    party.start();
  }
}

/** All that a public answer depends on, with its headers. */
function questionOf({ method, url, headers, body }: FastifyRequest, variables: object): string | undefined {
  const isShort = url.length + (body === undefined ? 0 : Number(headers['content-length'])) <= LONGEST_SHARED;
  const { accept, 'accept-encoding': encoding, origin } = headers;
  return isShort ? JSON.stringify([method, url, accept, encoding, origin, body, variables]) : undefined;
}

function isStillThere({ raw }: FastifyReply): boolean {
  return !raw.destroyed;
}
