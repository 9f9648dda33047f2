import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';

/** In milliseconds. */
export interface Patience {
  /** For the answer to a query, which a server gives within 15 s. */
  readonly query: number;
  /** For a silence in an import, an export or a command, which for a national counselling take minutes. */
  readonly work: number;
}

export const PATIENCE: Patience = { query: 30_000, work: 60 * 60_000 };

/** Tells a server that is at work from one that is frozen. It resolves to true if a trivial query goes unanswered, and to false once `ended`. */
export async function fallsSilent(graphql: URL, { query }: Patience, ended: AbortSignal): Promise<boolean> {
  while (await sleep(query / 2, true, { signal: ended, ref: false }).catch(() => false)) {
    const limit = AbortSignal.timeout(query);
    // Any other failure proves nothing: a server that is stopping takes no connection, and still finishes its work.
    await request(new URL('?query={__typename}', graphql), { signal: AbortSignal.any([limit, ended]) })
      .then(({ body }) => body.dump())
      .catch(() => undefined);
    if (limit.aborted) return true;
  }
  return false;
}
