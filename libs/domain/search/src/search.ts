import { Catalogue, type Entry, type Searchable } from './catalogue';
import { COST } from './costs';
import { type Score, scoresFor } from './score';
import { readingsOf } from './words';

/** Enough for a whole title and institute, pasted in. A longer search is only looked for letter for letter. */
const MOST_TERMS = 24;
const MOST_LETTERS = 300;

const catalogues = new WeakMap<readonly Searchable[], Catalogue>();

interface Found<T> {
  /** Best first. */
  readonly matches: readonly T[];
  /** The rest of those that have each word of the search somewhere, as "IIIT" has "iit". */
  readonly containing: readonly T[];
}

/** The programmes that a search means, best first. Pass the same array each time: what is learnt of it is kept. */
export function searchProgrammes<T extends Searchable>(programmes: readonly T[], search: string): readonly T[] {
  const { matches, containing } = findProgrammes(programmes, search);
  return containing.length > 0 ? [...matches, ...containing] : matches;
}

export function findProgrammes<T extends Searchable>(programmes: readonly T[], search: string): Found<T> {
  const typed = search.trim().toLowerCase();
  if (typed === '') return { matches: programmes, containing: [] };
  const catalogue = catalogues.get(programmes) ?? new Catalogue(programmes);
  catalogues.set(programmes, catalogue);

  const best = new Set([...indexesWhere(catalogue, ({ id }) => id === typed), ...ranked(catalogue, typed)]);
  const pieces = [...new Set(typed.split(/\s+/))];
  const rest = indexesWhere(catalogue, ({ text }, at) => !best.has(at) && pieces.every((each) => text.includes(each)));
  return { matches: [...best].map((at) => programmes[at]!), containing: rest.map((at) => programmes[at]!) };
}

function indexesWhere({ entries }: Catalogue, isWanted: (entry: Entry, at: number) => boolean): number[] {
  return [...entries.keys()].filter((at) => isWanted(entries[at]!, at));
}

/** By the first reading that finds something with the fewest guesses, so a guess never dilutes a sure answer. */
function ranked(catalogue: Catalogue, typed: string): number[] {
  const readings = typed.length > MOST_LETTERS ? [] : readingsOf(typed);
  let best: Score[] = [];
  for (const terms of readings.filter(({ length }) => length > 0 && length <= MOST_TERMS)) {
    const scores = scoresFor(terms, catalogue);
    if (guessesIn(scores[0]) < guessesIn(best[0])) best = scores;
    if (guessesIn(best[0]) === 0) break;
  }
  return best.filter((each) => guessesIn(each) === guessesIn(best[0])).map(({ at }) => at);
}

function guessesIn(score: Score | undefined): number {
  return score ? Math.floor(score.cost / COST.guess) : Infinity;
}
