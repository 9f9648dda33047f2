import type { Database } from '@avantan/database';
import { logger } from '@avantan/service';
import { Notary } from './notary';
import { SHORTEST_SECRET, SigningKey } from './signing-key';

/** As the value of the key, it turns signing off where a data folder would otherwise make one. */
export const NO_SIGNING_KEY = 'none';

/** With the key that the environment gives. Its public half is in the store before anything is signed. */
export async function openNotary(db: Database): Promise<Notary> {
  const key = keyIn(process.env);
  const notary = new Notary(db, key);
  const keys = await notary.publicKeys();
  if (!key) {
    const advice =
      keys.length > 0
        ? `This database has signed before, last with the key ${keys.at(-1)!.kid}, and all that stays good. Set it to that key again or, if that is lost, to a new one`
        : 'Set it, for the gateway and for applications';
    logger.warn(
      `AVANTAN_SIGNING_KEY gives no key, so receipts, rounds and letters are unsigned, and applicants cannot check them. ${advice}: "openssl rand -hex 32" makes one.`,
    );
  }
  return notary;
}

function keyIn({ AVANTAN_SIGNING_KEY: secret, AVANTAN_TOKEN_KEY }: NodeJS.ProcessEnv): SigningKey | undefined {
  if (!secret || secret === NO_SIGNING_KEY) return undefined;
  if (secret.length < SHORTEST_SECRET)
    throw new Error(`The signing key, AVANTAN_SIGNING_KEY, must have at least ${SHORTEST_SECRET} characters.`);
  if (secret === AVANTAN_TOKEN_KEY)
    throw new Error(
      'AVANTAN_SIGNING_KEY must not be the token key: whoever issues tokens could then sign. Make another.',
    );
  return new SigningKey(secret);
}
