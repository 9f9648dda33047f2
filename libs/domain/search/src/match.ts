import type { Catalogue } from './catalogue';
import { COST } from './costs';
import { wordsMeant } from './spellings';
import type { Word } from './words';

const MOST_WORDS_IN_A_RUN = 8;
/** A single slip is a likelier guess. */
const UNLIKELY = COST.guess + 2 * COST.short;

/** The words of a name from `from` up to `to` answer to a term. */
export interface Match {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/** A term's best match in each of the catalogue's names, by the name's index. */
export function matchesOf(term: string, catalogue: Catalogue): (Match | undefined)[] {
  const meant = wordsMeant(term, catalogue.vocabulary);
  return catalogue.names.map(({ words }) => {
    let best: Match | undefined;
    const offer = (from: number, to: number, own: number): void => {
      const cost = own + (from > 0 ? COST.inside : 0);
      if (!best || cost < best.cost) best = { from, to, cost };
    };
    for (const [from, { text }] of words.entries()) {
      const cost = meant.get(text);
      if (cost !== undefined) offer(from, from + 1, cost);
      if (text[0] !== term[0]) continue;
      // Words that are run together, as in "sairam", can stand anywhere.
      const isLikely = (text.length > 1 && term.startsWith(text)) || catalogue.opensAt(words, from);
      readAcross(term, words.slice(from, from + MOST_WORDS_IN_A_RUN), (length, isPlain) =>
        offer(from, from + length, isPlain && isLikely ? COST.whole : UNLIKELY),
      );
    }
    return best;
  });
}

/**
 * Reports each way to read a term as the starts of two or more words in a row. A reading is plain if it takes a letter or
 * the whole of each word before the last, as "cse", "btech" and "biotech" do. "NIElIT" takes two letters of one.
 */
function readAcross(term: string, run: readonly Word[], report: (length: number, isPlain: boolean) => void): void {
  const read = (rest: string, at: number, isPlain: boolean, isLinked: boolean): void => {
    const text = run[at]?.text;
    if (text === undefined) return;
    // A small word gives its letter to bare initials alone, or "biotech" would be the Birla Institute of Technology.
    if (at > 0 && text.startsWith(rest) && (!isLinked || rest.length === 1)) report(at + 1, isPlain);
    const links = run[at + 1]?.links ?? '';
    for (let taken = 1; taken < rest.length && text[taken - 1] === rest[taken - 1]; taken++) {
      const isWhole = taken === text.length;
      if (!isWhole && (taken > 4 || /\d/.test(text))) continue;
      const staysPlain = isPlain && (taken === 1 || isWhole);
      read(rest.slice(taken), at + 1, staysPlain, isLinked);
      if (taken + 1 < rest.length && links.includes(rest[taken]!))
        read(rest.slice(taken + 1), at + 1, staysPlain, true);
    }
  };
  read(term, 0, true, false);
}
