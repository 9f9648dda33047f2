import { join } from 'node:path';
import type { Market } from '@avantan/market';
import { readMarket, readRoundFile } from '@avantan/market-files';
import type { Source } from '@avantan/tables';
import type { RoundFacts } from '@avantan/verifier';
import { shownSource } from './market-options';

/** An exported round's market, with its holders' responses and the pools that lent. */
export async function loadBundle(folder: string): Promise<{ facts: RoundFacts; market: Market }> {
  const { counting, tieSeed, lending, ...facts } = await readRoundFile(folder);
  const files = {
    seats: bundleFile(folder, 'seats.csv'),
    applicants: bundleFile(folder, 'applicants.csv'),
    choices: bundleFile(folder, 'choices.csv'),
    held: bundleFile(folder, 'held.csv'),
    heldHasResponses: true,
  };
  return { facts, market: (await readMarket(files, { counting, tieSeed, lending })).market };
}

export function bundleFile(folder: string, name: string): Source {
  return { ...shownSource(join(folder, name)), isVerbatim: true };
}
