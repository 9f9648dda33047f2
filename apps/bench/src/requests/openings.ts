import { Pool } from 'undici';
import { type Call, type Load, summaryOf } from './load';

const CONNECTIONS = 64;

/**
 * Each applicant asks for her own standing, and then for a prospectus that her browser does not have yet. The client is not
 * autocannon, which decodes every body as text and so spends longer on a gzipped one than the server does.
 */
export async function openings(url: string, counselling: string, standings: readonly Call[]): Promise<Load> {
  const pool = new Pool(url, { connections: CONNECTIONS });
  const [waiting, times] = [[...standings], [] as number[]];
  const path = `/counsellings/${counselling}/prospectus.json`;
  let failed = 0;
  const open = async (): Promise<void> => {
    for (let call; (call = waiting.pop());) {
      const started = performance.now();
      const headers = { 'content-type': 'application/json', authorization: `Bearer ${call.token}` };
      const hers = await (
        await pool.request({ method: 'POST', path: '/graphql', headers, body: call.body })
      ).body.text();
      const { statusCode, body } = await pool.request({ method: 'GET', path, headers: { 'accept-encoding': 'gzip' } });
      await body.arrayBuffer();
      if (statusCode === 200 && !hers.includes('"errors"')) times.push(performance.now() - started);
      else failed++;
    }
  };
  const started = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, open)).finally(() => pool.close());
  const elapsed = performance.now() - started;
  return { served: summaryOf(times, elapsed), refused: summaryOf([], elapsed), failed };
}
