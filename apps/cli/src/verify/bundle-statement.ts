import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Manifest } from '@avantan/market-files';
import { Chain, type ChainFault, type Key, KeyRing } from '@avantan/proof';
import type { Signed } from '@avantan/proof/rounds';
import type { RoundFacts } from '@avantan/verifier';
import { readKeys } from './read-json';

const CHAIN_FAULTS: Record<ChainFault, string> = {
  UNSIGNED: 'statement.jws, or a statement before it, is not signed for this counselling by any of the keys.',
  BROKEN: 'statement.jws does not follow from earlier-statements.txt. A statement has been removed or replaced.',
  REPEATED: 'A round has two statements in this bundle, and the first was never annulled.',
};

/** A bundle's statement, held against its keys and its files. `digest` is worked out from those. */
export async function checkStatement(
  folder: string,
  { anonymous, proofFiles = {} }: Manifest,
  facts: RoundFacts,
  digest: string,
  pinned: Key[] | undefined,
): Promise<{ signed?: Signed; faults: string[] }> {
  if (!proofFiles['statement.jws'])
    return { faults: pinned ? ['It has no signed statement to check with --keys.'] : [] };
  const needed = [
    'earlier-statements.txt',
    'jwks.json',
    ...(anonymous ? [] : ['records.jsonl', 'closing-ranks.jsonl']),
  ];
  const lacking = needed.filter((name) => !(name in proofFiles));
  if (lacking.length > 0) return { faults: lacking.map((name) => `manifest.json lists a statement, but no ${name}.`) };

  const texts = ['earlier-statements.txt', 'statement.jws'].map((name) => readFile(join(folder, name), 'utf8'));
  const statements = (await Promise.all(texts)).flatMap((text) => text.match(/\S+/g) ?? []);
  const keys = new KeyRing(pinned ?? (await readKeys(join(folder, 'jwks.json'))));
  const chain = Chain.read(facts.counselling, statements, keys);
  if (!(chain instanceof Chain)) return { faults: [CHAIN_FAULTS[chain]] };

  const statement = chain.of(facts.round);
  if (!statement || statement !== chain.links.at(-1))
    return { faults: [`statement.jws is not the statement of round ${facts.round}.`] };
  const isOfFiles = digest === (anonymous ? statement.anonymousDigest : statement.digest);
  if (!isOfFiles) return { faults: [`The files give the digest ${digest}, not the one that statement.jws signs.`] };
  const isOfRound = statement.kind === facts.kind && statement.cutOff === facts.cutOff;
  return isOfRound
    ? { signed: { statement, chain }, faults: [] }
    : { faults: ['statement.jws gives the round another kind or cut-off than round.json does.'] };
}
