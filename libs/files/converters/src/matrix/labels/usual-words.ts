import { commonClaim } from '@avantan/market-files';
import { nameKey } from '@avantan/tables';
import { term, type Terms } from './terms';

/** Words of a label, and what they say. */
export interface Wording {
  readonly pattern: RegExp;
  readonly terms: Terms;
}

export const LETTER = '[\\p{L}\\p{M}\\p{N}]';
export const GAP = '[^\\p{L}\\p{M}\\p{N}]*';

const FEMALE = term('claim', 'Female');
const ALWAYS = [
  wording('\\d[\\d.]{0,5}\\s?%|gender neutral|non (?:pwd|pwbd|ph)|including supernumerary', []),
  wording('(?:(?:no|number) of )?(?:seats?|vacanc(?:y|ies)|posts?)|only|(?:category|quota)$', []),
  wording('(?:grand |sub )?total|tot', [term('total')]),
  wording('f', [FEMALE]),
];

const OTHER_NUMBERS =
  /^(S|SL|SR|SERIAL) ?(NO|NUMBER)$|^(NO|SERIAL)$|\b(CODE|ID|PIN|PINCODE|YEAR|FEES?|PHONE|DURATION|RANKS?|CUT ?OFFS?|PERCENT(AGE|ILE)?)\b/;

/** "Male" is not among them: in many matrices it heads the seats that are open to all. */
export function usualWordsIn(label: string): Wording[] {
  const words = nameKey(label).split(' ');
  const phrases = [3, 2, 1].flatMap((length) => words.map((_, at) => words.slice(at, at + length).join(' ')));
  const claims = [...new Set(phrases)].flatMap((phrase) => {
    const claim = commonClaim(phrase);
    return claim && claim !== 'men' ? [wording(phrase, [claim === 'women' ? FEMALE : term('claim', claim)])] : [];
  });
  return [...ALWAYS, ...claims];
}

export function isOtherNumber(name: string): boolean {
  return OTHER_NUMBERS.test(nameKey(name));
}

function wording(words: string, terms: Terms): Wording {
  return { pattern: new RegExp(`(?<!${LETTER})(?:${words.replaceAll(' ', GAP)})(?!${LETTER})`, 'giu'), terms };
}
