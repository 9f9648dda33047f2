import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, Refused, seatsIn } from '../testing/api';
import type { Ledger } from './ledger';
import { persist } from './persist';

const SEAT = '{ applicant programme pool category }';

export interface View {
  /** Which of the ledger's histories stood when it was asked for, and when it came. */
  readonly histories: readonly number[];
  readonly published: number;
  readonly roundsInFeed: number;
  readonly feedEndsWithARound: boolean;
  readonly seated: number;
  readonly seats: ReturnType<typeof seatsIn>;
}

/** Reads all that a publication changes, in one request, again and again. It keeps each different thing that it saw. */
export class Reader {
  reads = 0;
  restarts = 0;
  private readonly views = new Map<string, View>();
  private readonly reading: Promise<void>;
  private isStopping = false;
  private feed = { cursor: null, rounds: 0, history: 0 };

  constructor(
    private readonly api: Api,
    private readonly ledger: Ledger,
    private readonly signal: AbortSignal,
  ) {
    this.reading = (async () => {
      for (; !this.isStopping; await sleep(150)) await this.read();
    })();
    this.reading.catch(() => undefined);
  }

  async stop() {
    this.isStopping = true;
    await this.reading;
    return [...this.views.values()];
  }

  private get history() {
    return this.ledger.histories.length - 1;
  }

  private async read() {
    let askedIn = 0;
    const answer = await persist(() => {
      askedIn = this.history;
      return this.ask();
    }, this.signal);
    if (answer instanceof Refused) return this.startAgain(answer);

    const { counselling, allotmentEvents: feed } = answer;
    const isRound = ({ type }: any) => type === 'avantan.round.published';
    this.reads++;
    this.feed.cursor = feed.pageInfo.endCursor;
    this.feed.rounds += feed.nodes.filter(isRound).length;
    if (feed.nodes.length > 0) this.feed.history = askedIn;
    const view = {
      histories: [askedIn, this.history],
      published: counselling.rounds.filter(({ state }: any) => state === 'PUBLISHED').length,
      roundsInFeed: this.feed.rounds,
      feedEndsWithARound: feed.nodes.length === 0 || isRound(feed.nodes.at(-1)),
      seated: counselling.seatStatus.nodes.reduce((sum: number, { filled, lent }: any) => sum + filled + lent, 0),
    };
    this.views.set(JSON.stringify([view, counselling.allotments]), {
      ...view,
      seats: seatsIn(counselling.allotments.nodes),
    });
  }

  /** Only a cursor from before a rewind may be refused. */
  private startAgain(refusal: Refused) {
    if (refusal.code !== 'INVALID_STATE' || this.feed.history === this.history) throw refusal;
    this.feed = { cursor: null, rounds: 0, history: this.history };
    this.restarts++;
  }

  private ask() {
    return this.api.graphql(`{
      counselling(id: "${this.api.id}") {
        rounds { state }
        allotments(first: 1000) { nodes ${SEAT} }
        seatStatus { nodes { filled lent } }
      }
      allotmentEvents(counselling: "${this.api.id}", first: 1000, after: ${JSON.stringify(this.feed.cursor)}) {
        nodes { type }
        pageInfo { endCursor }
      }
    }`);
  }
}
