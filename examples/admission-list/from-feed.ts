import { setTimeout as sleep } from 'node:timers/promises';
import type { AllotmentEvent, Keeper } from './events';

export interface Server {
  readonly url: string;
  readonly counselling: string;
  readonly token?: string;
}

interface Page<T> {
  readonly nodes: T[];
  readonly pageInfo: { readonly endCursor: string | null; readonly hasNextPage: boolean };
}

/** In milliseconds. The server answers or refuses within 15 s, so after this it is frozen, or the connection is dead. */
const TIME_LIMIT = 30_000;

const PAGE_INFO = 'pageInfo { endCursor hasNextPage }';

const FEED = `query ($counselling: ID!, $after: String) {
  allotmentEvents(counselling: $counselling, first: 1000, after: $after) { nodes { id sequence publication data } ${PAGE_INFO} }
}`;

const PROGRAMMES = `query ($counselling: ID!, $after: String) {
  counselling(id: $counselling) { programmes(first: 1000, after: $after) { nodes { id institute } ${PAGE_INFO} } }
}`;

export async function followFeed(server: Server, keeper: Keeper): Promise<never> {
  for (let after = keeper.cursor; ;) {
    try {
      const { nodes, pageInfo } = (await query<{ allotmentEvents: Page<AllotmentEvent> }>(server, FEED, after))
        .allotmentEvents;
      after = pageInfo.endCursor ?? after;
      if (nodes.length > 0) keeper.add(nodes, after);
      if (!pageInfo.hasNextPage) await sleep(1000);
    } catch (error) {
      if ((error as Error).cause !== 'INVALID_STATE') throw error;
      keeper.forget();
      after = undefined;
    }
  }
}

/** Events name programmes only. Which institute has them is public. */
export async function programmesOf(server: Server, institute: string): Promise<Set<string>> {
  const ids = new Set<string>();
  for (let after: string | undefined; ;) {
    const { counselling } = await query<{
      counselling: { programmes: Page<{ id: string; institute: string }> } | null;
    }>(server, PROGRAMMES, after);
    for (const programme of counselling?.programmes.nodes ?? [])
      if (programme.institute === institute) ids.add(programme.id);
    if (!counselling?.programmes.pageInfo.hasNextPage) return ids;
    after = counselling.programmes.pageInfo.endCursor!;
  }
}

/** Waits out an outage. A refusal would only repeat, so it is thrown. */
async function query<Data>(
  { url, token, counselling }: Server,
  text: string,
  after: string | undefined,
): Promise<Data> {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  const body = JSON.stringify({ query: text, variables: { counselling, after } });
  for (; ; await sleep(1000)) {
    const signal = AbortSignal.timeout(TIME_LIMIT);
    const response = await fetch(`${url}/graphql`, { method: 'POST', headers, body, signal }).catch(() => undefined);
    const reply = (await response?.json().catch(() => undefined)) as
      { data?: Data; errors?: { message: string; extensions: { code: string } }[] } | undefined;
    const [error] = reply?.errors ?? [];
    if (reply?.data && !error) return reply.data;
    if (error && error.extensions.code !== 'UNAVAILABLE')
      throw new Error(error.message, { cause: error.extensions.code });
    console.error(`${url} is not answering. Trying again.`);
  }
}
