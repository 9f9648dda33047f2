import { sumOf } from '../conversion';
import { type Count, isWithin, keyOf, type Programme, type Share, type Within } from './counts';

/** A total, and the numbers that it may be the sum of: those of its row or column, or those of its programme. */
export interface Check {
  readonly total: Count;
  readonly readings: readonly { readonly type: string; readonly counts: readonly Count[] }[];
}

/** More types than this are taken all one way. */
const MOST_TYPES = 6;

/**
 * Takes the totals out of a programme's counts. The total of a category that has no other ordinary seats gives its seats:
 * in "SC Total, SC Female", the women's are among them.
 */
export function withoutTotals(programme: Programme): Programme & { readonly checks: Check[] } {
  let counts = programme.counts.filter(({ share }) => !share.isTotal);
  const present = new Set(counts.flatMap(({ share }) => [keyOf(share), keyOf({ ...share, pool: '' })]));
  const [sums, whole] = [[] as Count[], new Set<string>()];
  for (const count of programme.counts.filter(({ share }) => share.isTotal)) {
    if (count.share.category === '' || present.has(keyOf(count.share))) sums.push(count);
    else {
      for (const pool of ['', count.share.pool]) present.add(keyOf({ ...count.share, pool }));
      whole.add(keyOf(count.share));
      counts.push(count);
    }
  }
  counts = counts.map((count) =>
    count.share.type !== '' && whole.has(keyOf({ ...count.share, type: '' }))
      ? { ...count, share: { ...count.share, kind: 'reserve' } }
      : count,
  );

  const covered = coverage(counts);
  const checks = sums.map((total) => {
    const { share, columnShare } = total;
    if (!columnShare) return { total, readings: [{ type: share.type, counts: covered(total, share, 'column') }] };
    const inRow = covered(total, share, 'line');
    const own = { type: share.type, counts: inRow.length > 0 ? inRow : covered(total, share) };
    return { total, readings: [own, { type: columnShare.type, counts: covered(total, columnShare) }] };
  });
  return { ...programme, counts, checks };
}

/** Finds the counts of a share, in all the programme or `along` a total's line or column, with an index for each form of question. */
function coverage(
  counts: readonly Count[],
): (total: Count, share: Share, along?: 'line' | 'column') => readonly Count[] {
  const indexes = new Map<string, Map<string, Count[]>>();
  return (total, wanted, along) => {
    const { pool, category, type } = wanted;
    const keyFor = (count: Count, share: Share): string =>
      `${along ? count[along] : ''}\0${keyOf({ pool: pool && share.pool, category: category && share.category, type: type && share.type })}`;
    const form = [...[pool, category, type].map(Boolean), along].join();
    if (!indexes.has(form)) {
      const index = new Map<string, Count[]>();
      for (const count of counts) {
        const key = keyFor(count, count.share);
        (index.get(key) ?? index.set(key, []).get(key)!).push(count);
      }
      indexes.set(form, index);
    }
    return indexes.get(form)!.get(keyFor(total, wanted)) ?? [];
  };
}

/** The numbers of a reading that add to its total. */
export function addends({ type, counts }: Check['readings'][number], within: Within): Count[] {
  return counts.filter(({ share }) => type !== '' || !isWithin(share, within));
}

export function holds({ total, readings }: Check, within: Within): boolean {
  return readings.some((reading) => sumOf(addends(reading, within).map(({ seats }) => seats)) === total.seats);
}

/** The way to take the types that fails the fewest totals, and the types for which the totals allow either way. */
export function bestWithin(types: readonly string[], checks: readonly Check[]): { within: Within; unsure: string[] } {
  const ways = (types.length > MOST_TYPES ? [[], types] : subsetsOf(types)).map((way) => new Set(way));
  const failures = ways.map((within) => checks.filter((check) => !holds(check, within)).length);
  const best = ways.filter((_, at) => failures[at] === Math.min(...failures));
  return { within: best[0]!, unsure: types.filter((type) => best.some((way) => way.has(type) !== best[0]!.has(type))) };
}

/** The smallest first. */
export function subsetsOf<T>(items: readonly T[]): T[][] {
  const all = items.reduce<T[][]>((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
  return all.sort((one, other) => one.length - other.length);
}
