import { randomInt } from 'node:crypto';
import { compareIds, lotFor, type Market } from '@avantan/market';

/** A new id for each of `ids`, drawn afresh and kept nowhere. Ties, which are settled by ids, come out as they did. */
export function pseudonyms(ids: readonly string[], { applicants, tieSeed }: Market): Map<string, string> {
  const names = ids.map((_, at) => `X${String(at + 1).padStart(String(ids.length).length, '0')}`);
  for (let last = names.length - 1; last > 0; last--) {
    const other = randomInt(last + 1);
    [names[last], names[other]] = [names[other]!, names[last]!];
  }
  const renamed = new Map(ids.map((id, at) => [id, names[at]!]));

  // Only the tied are put in the order of their lots: anyone who knows the real ids can work that order out.
  const tied = tiedAmong(applicants);
  const byLot = (list: readonly string[]): string[] =>
    list
      .map((id) => ({ id, lot: lotFor(id, tieSeed) }))
      .sort((one, other) => compareIds(one.lot, other.lot))
      .map(({ id }) => id);
  const theirs = byLot(tied.map((id) => renamed.get(id)!));
  byLot(tied).forEach((id, at) => renamed.set(id, theirs[at]!));
  return renamed;
}

function tiedAmong(applicants: Market['applicants']): string[] {
  const places = (ranks: object): string[] => Object.entries(ranks).map((place) => JSON.stringify(place));
  const counts = new Map<string, number>();
  for (const { ranks } of applicants)
    for (const place of places(ranks)) counts.set(place, (counts.get(place) ?? 0) + 1);
  return applicants.filter(({ ranks }) => places(ranks).some((place) => counts.get(place)! > 1)).map(({ id }) => id);
}
