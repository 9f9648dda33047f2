import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, seatsIn } from '../testing/api';
import { insist } from './persist';

const SEAT = '{ applicant programme pool category }';

/** Reads all that a publication changes, in one request, again and again. It keeps each different thing that it saw. */
export class Reader {
  reads = 0;
  private readonly views = new Map<string, object>();
  private readonly reading: Promise<void>;
  private isStopping = false;
  private cursor: string | null = null;
  private roundsInFeed = 0;

  constructor(private readonly api: Api) {
    this.reading = (async () => {
      for (; !this.isStopping; await sleep(100)) await this.read();
    })();
    this.reading.catch(() => undefined);
  }

  async stop() {
    this.isStopping = true;
    await this.reading;
    return [...this.views.values()] as any[];
  }

  private async read() {
    const { counselling, allotmentEvents: feed } = await insist(() =>
      this.api.graphql(`{
        counselling(id: "${this.api.id}") {
          rounds { state }
          allotments(first: 1000) { nodes ${SEAT} }
          seatStatus { nodes { filled lent } }
        }
        allotmentEvents(counselling: "${this.api.id}", first: 1000, after: ${JSON.stringify(this.cursor)}) {
          nodes { type }
          pageInfo { endCursor }
        }
      }`),
    );
    this.reads++;
    this.cursor = feed.pageInfo.endCursor;
    const isRound = ({ type }: any) => type === 'avantan.round.published';
    this.roundsInFeed += feed.nodes.filter(isRound).length;
    const view = {
      published: counselling.rounds.filter(({ state }: any) => state === 'PUBLISHED').length,
      roundsInFeed: this.roundsInFeed,
      feedEndsWithARound: feed.nodes.length === 0 || isRound(feed.nodes.at(-1)),
      seated: counselling.seatStatus.nodes.reduce((sum: number, { filled, lent }: any) => sum + filled + lent, 0),
    };
    this.views.set(JSON.stringify([view, counselling.allotments]), {
      ...view,
      seats: seatsIn(counselling.allotments.nodes),
    });
  }
}
