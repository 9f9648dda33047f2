import { language } from './language';

type Phrase = string | ((...values: never[]) => string);
type Pair = readonly [english: Phrase, hindi: Phrase];

/** Phrases in English and Hindi, side by side so that neither can be forgotten. Each reads in the current language. */
export function words<Pairs extends Record<string, Pair>>(
  pairs: Pairs,
): { readonly [Key in keyof Pairs]: Pairs[Key][number] } {
  const phrases = {};
  for (const [key, [english, hindi]] of Object.entries(pairs)) {
    Object.defineProperty(phrases, key, { get: () => (language() === 'hi' ? hindi : english) });
  }
  return phrases as never;
}
