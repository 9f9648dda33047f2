import type { Catalogue, Entry, Name } from './catalogue';
import { COST } from './costs';
import { type Match, matchesOf } from './match';

export interface Score {
  /** The programme's place in the catalogue. */
  readonly at: number;
  readonly cost: number;
  /** Settles ties for the short and common name: "cs" is Computer Science before it is Chemical Sciences. */
  readonly rarity: number;
}

interface Hit {
  readonly name: Name;
  readonly match: Match;
}

/** The programmes in which every term has a match, best first. Equals keep their order. */
export function scoresFor(terms: readonly string[], catalogue: Catalogue): Score[] {
  const matches: (Match | undefined)[][] = [];
  for (const term of terms) {
    matches.push(matchesOf(term, catalogue));
    if (!matches.at(-1)!.some(Boolean)) return [];
  }
  return catalogue.entries
    .flatMap((entry, at) => scoreOf(entry, at, matches) ?? [])
    .sort((one, other) => one.cost - other.cost || one.rarity - other.rarity);
}

function scoreOf({ names }: Entry, at: number, terms: readonly (Match | undefined)[][]): Score | undefined {
  const hits: Hit[] = [];
  let cost = 0;
  for (const matches of terms) {
    let [best, least]: [Hit | undefined, number] = [undefined, Infinity];
    for (const name of names) {
      const match = matches[name.index];
      const own = match ? match.cost + gapBetween(hits.at(-1), { name, match }) : Infinity;
      if (own < least) [best, least] = [{ name, match: match! }, own];
    }
    if (!best) return undefined;
    hits.push(best);
    cost += least;
  }
  const matched = [...new Set(hits.map(({ name }) => name))];
  return { at, cost, rarity: matched.reduce((sum, { words, uses }) => sum + words.length - Math.log2(uses), 0) };
}

function gapBetween(last: Hit | undefined, { name, match }: Hit): number {
  if (!last) return 0;
  if (last.name !== name) return COST.elsewhere;
  return match.from === last.match.to && match.to - last.match.from === 2 ? 0 : COST.apart;
}
