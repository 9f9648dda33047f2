import { distance } from 'fastest-levenshtein';
import { COST } from './costs';

/** The words that a term can stand for, each with its cost. */
export function wordsMeant(term: string, vocabulary: readonly string[]): Map<string, number> {
  const meant = new Map<string, number>();
  for (const word of vocabulary) if (word.startsWith(term)) meant.set(word, word === term ? COST.whole : COST.short);
  // "Jaipur" is never taken for "Raipur" where both exist, nor one number for another.
  const mayBeMisspelt = meant.size === 0 && term.length >= 4 && !/\d/.test(term);
  const mayBeContracted = /^[a-z][^aeiou\d]{2,}$/.test(term);
  if (!mayBeMisspelt && !mayBeContracted) return meant;

  const [swaps, mostSlips] = [swapsOf(term), term.length >= 7 ? 2 : 1];
  for (const word of vocabulary) {
    if (meant.has(word)) continue;
    if (mayBeContracted && isContraction(term, word)) meant.set(word, term.length > 3 ? COST.short : COST.guess);
    else if (mayBeMisspelt) {
      const slips = slipsBetween(term, swaps, word);
      if (slips <= mostSlips) meant.set(word, COST.guess + slips * COST.short);
      // As "govt" does.
      else if (term.length === 4 && word.endsWith(term[3]!) && isContraction(term, word))
        meant.set(word, COST.guess + 2 * COST.short);
    }
  }
  return meant;
}

/** Two letters the wrong way round are one slip. An unfinished word can have one, if it begins rightly. */
function slipsBetween(term: string, swaps: readonly string[], word: string): number {
  if (swaps.includes(word)) return 1;
  const whole = Math.abs(word.length - term.length) > 2 ? Infinity : distance(term, word);
  const isBegun =
    whole > 1 &&
    word[0] === term[0] &&
    term.length >= 5 &&
    (swaps.some((swap) => word.startsWith(swap)) ||
      [0, 1].some((more) => distance(term, word.slice(0, term.length + more)) === 1));
  return isBegun ? 1 : whole;
}

function swapsOf(term: string): string[] {
  return Array.from(
    { length: term.length - 1 },
    (_, at) => term.slice(0, at) + term[at + 1]! + term[at]! + term.slice(at + 2),
  );
}

function isContraction(term: string, word: string): boolean {
  if (word[0] !== term[0]) return false;
  let found = 0;
  for (const letter of word) if (letter === term[found]) found++;
  return found === term.length;
}
