import { Failure } from '../api/failure';

export interface Tally {
  readonly changed: number;
  /** Those who stood so already. */
  readonly unchanged: number;
}

export interface Outcome<Item> extends Tally {
  readonly failed: readonly { readonly items: readonly Item[]; readonly error: Error }[];
  readonly untried: readonly Item[];
}

/** A refusal is about its own batch, so the rest go on. After any other failure they would only fail as well. */
const REFUSALS = ['BAD_USER_INPUT', 'INVALID_STATE', 'NOT_FOUND', 'FORBIDDEN', 'VERSION_CONFLICT'];

/** Sends one batch after another, and accounts for every item. */
export async function inBatches<Item>(
  all: readonly Item[],
  size: number,
  send: (items: readonly Item[], sentSoFar: number) => Promise<Tally>,
): Promise<Outcome<Item>> {
  const failed: Outcome<Item>['failed'][number][] = [];
  let [changed, unchanged] = [0, 0];
  for (let start = 0; start < all.length; start += size) {
    const items = all.slice(start, start + size);
    try {
      const tally = await send(items, start);
      changed += tally.changed;
      unchanged += tally.unchanged;
    } catch (error) {
      failed.push({ items, error: error as Error });
      if (!(error instanceof Failure && REFUSALS.includes(error.code)))
        return { changed, unchanged, failed, untried: all.slice(start + size) };
    }
  }
  return { changed, unchanged, failed, untried: [] };
}
