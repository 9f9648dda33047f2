import type { WrittenRulebook } from '@avantan/market';
import { readText, type Source } from '@avantan/tables';
import { LARGEST_RULEBOOK } from '../limits';
import { parseRulebook, tooLarge } from './parse-rulebook';

/** Throws an `InputError`. */
export async function readRulebook(source: Source, warn: (warning: string) => void): Promise<WrittenRulebook> {
  // UTF-16 can take twice the room that the text does.
  const text = await readText(source, 2 * LARGEST_RULEBOOK + 2, warn);
  if (text === undefined) throw tooLarge(source.name);
  return { text, rules: parseRulebook(text, source.name) };
}
