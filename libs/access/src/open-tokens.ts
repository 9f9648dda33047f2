import type { Database } from '@avantan/database';
import { repeat, setting, type Stop } from '@avantan/service';
import { REVOCATION_PAUSE, Revocations } from './revocations';
import { signedWith, Tokens, type Verifier } from './tokens';

/** The tokens that a service takes, as its environment and the list of revocations say. */
export async function openTokens(db: Database): Promise<{ tokens: Tokens; stopWatching: Stop }> {
  const others: Verifier[] = [];
  if (process.env.AVANTAN_OLD_TOKEN_KEY) others.push(signedWith(process.env.AVANTAN_OLD_TOKEN_KEY));

  const revocations = new Revocations(db);
  const tokens = new Tokens(setting('AVANTAN_TOKEN_KEY'), { others, isRevoked: (bearer) => revocations.has(bearer) });
  await revocations.refresh();
  return { tokens, stopWatching: repeat('reading revocations', REVOCATION_PAUSE, () => revocations.refresh()) };
}
