import { join } from 'node:path';
import { fileSource, readMarket, readRoundFile } from '@avantan/files';
import type { Market } from '@avantan/market';
import type { RoundFacts } from '@avantan/verifier';
import { shownSource } from './market-options';

/** An exported round's market, with its holders' responses and the pools that lent. */
export async function loadBundle(folder: string): Promise<{ facts: RoundFacts; market: Market }> {
  const { counting, tieSeed, lending, ...facts } = await readRoundFile(folder);
  const [seats, applicants, held] = ['seats', 'applicants', 'held'].map((name) =>
    fileSource(join(folder, `${name}.csv`)),
  );
  const files = {
    seats: seats!,
    applicants: applicants!,
    choices: shownSource(join(folder, 'choices.csv')),
    held,
    heldHasResponses: true,
  };
  return { facts, market: (await readMarket(files, { counting, tieSeed, lending })).market };
}
