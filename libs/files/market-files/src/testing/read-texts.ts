import type { Market } from '@avantan/market';
import type { Mapping } from '@avantan/tables';
import { csv, textSource } from '@avantan/tables/testing';
import { readMap } from '../map-file';
import { type MarketRules, readMarket } from '../read-market';

export type Texts = Partial<Record<'seats' | 'applicants' | 'ranks' | 'choices' | 'held', string | Uint8Array>>;

const USUAL = {
  seats: csv('programme,category,seats', 'P1,OPEN,1', 'P1,SC,1', 'P2,OPEN,1'),
  applicants: csv('applicant,rank,category', 'a,1,', 'b,2,SC'),
  choices: csv('applicant,preference,programme'),
};

/** Reads a market in which the files that a test leaves out are small and sound. */
export async function readTexts(
  texts: Texts & { map?: string[] },
  rules?: Partial<MarketRules>,
): Promise<{ market: Market; warnings: string[]; map?: Mapping }> {
  const { seats, applicants, ranks, choices, held } = { ...USUAL, ...texts };
  const map = texts.map && (await readMap(texts.map));
  const source = (name: string, text: string | Uint8Array) => ({ ...textSource(`${name}.csv`, text), map });
  const read = await readMarket(
    {
      seats: source('seats', seats),
      applicants: source('applicants', applicants),
      ranks: ranks === undefined ? undefined : source('ranks', ranks),
      choices: source('choices', choices),
      held: held === undefined ? undefined : source('held', held),
    },
    { lending: 'all', counting: 'one-to-all', tieSeed: null, ...rules },
  );
  return map ? { ...read, map } : read;
}

/** The rules that messages print, in their order. */
export function mapsIn(messages: readonly string[]): string[] {
  return [...messages.join('\n').matchAll(/--map "([^"]*)"/g)].map(([, rule]) => rule!);
}
