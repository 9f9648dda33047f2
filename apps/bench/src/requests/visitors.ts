import { Pool } from 'undici';

const VISITORS = 64;
const PAGE = `query ($id: ID!) { counselling(id: $id) { seatStatus(first: 1000) { nodes {
  programme pool category seats filled lent vacant extra openingRank lastRank closingRank ranksHidden
  reserves { type seats filled closingRank } } } } }`;

/** While `work` runs, visitors with no token ask for the largest page of seat status, and never pause. */
export async function amongVisitors<T>(
  url: string,
  id: string,
  work: () => Promise<T>,
): Promise<{ outcome: T; pagesPerSecond: number }> {
  const pool = new Pool(url);
  const headers = { 'content-type': 'application/json', 'accept-encoding': 'gzip' };
  const body = JSON.stringify({ query: PAGE, variables: { id } });
  const started = performance.now();
  let [pages, isOver] = [0, false];
  const visit = async (): Promise<void> => {
    while (!isOver) {
      const answer = await pool.request({ method: 'POST', path: '/graphql', headers, body });
      await answer.body.arrayBuffer();
      // An error is too short to be compressed.
      if (answer.headers['content-encoding']) pages++;
    }
  };
  const visits = Promise.all(Array.from({ length: VISITORS }, visit));
  try {
    const outcome = await work();
    return { outcome, pagesPerSecond: (1000 * pages) / (performance.now() - started) };
  } finally {
    isOver = true;
    await visits.finally(() => pool.close());
  }
}
