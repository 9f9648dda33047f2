import type { Database } from '@avantan/database';
import { repeat, setting, type Stop } from '@avantan/service';
import { REVOCATION_PAUSE, Revocations } from './revocations';
import { Tokens } from './tokens';

/** The tokens that a service takes, as its environment and the list of revocations say. */
export async function openTokens(
  db: Database,
): Promise<{ tokens: Tokens; revocations: Revocations; stopWatching: Stop }> {
  const revocations = new Revocations(db);
  const tokens = new Tokens(setting('AVANTAN_TOKEN_KEY'), {
    oldSecret: process.env.AVANTAN_OLD_TOKEN_KEY,
    isRevoked: (bearer) => revocations.has(bearer),
  });
  await revocations.refresh();
  return {
    tokens,
    revocations,
    stopWatching: repeat('reading revocations', REVOCATION_PAUSE, () => revocations.refresh()),
  };
}
