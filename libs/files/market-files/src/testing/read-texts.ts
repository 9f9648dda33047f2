import type { Market } from '@avantan/market';
import { csv, textSource } from '@avantan/tables/testing';
import { type MarketRules, readMarket } from '../read-market';

export type Texts = Partial<Record<'seats' | 'applicants' | 'ranks' | 'choices' | 'held', string | Uint8Array>>;

const USUAL = {
  seats: csv('programme,category,seats', 'P1,OPEN,1', 'P1,SC,1', 'P2,OPEN,1'),
  applicants: csv('applicant,rank,category', 'a,1,', 'b,2,SC'),
  choices: csv('applicant,preference,programme'),
};

/** Reads a market in which the files that a test leaves out are small and sound. */
export function readTexts(texts: Texts, rules?: Partial<MarketRules>): Promise<{ market: Market; warnings: string[] }> {
  const { seats, applicants, ranks, choices, held } = { ...USUAL, ...texts };
  return readMarket(
    {
      seats: textSource('seats.csv', seats),
      applicants: textSource('applicants.csv', applicants),
      ranks: ranks === undefined ? undefined : textSource('ranks.csv', ranks),
      choices: textSource('choices.csv', choices),
      held: held === undefined ? undefined : textSource('held.csv', held),
    },
    { lending: 'all', counting: 'one-to-all', tieSeed: null, ...rules },
  );
}
