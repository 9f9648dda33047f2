import type { Database } from '@avantan/database';
import type { Key } from '@avantan/proof';
import { jwkOf } from './signing-key';

/** Every key that has signed for this store, oldest first. */
export async function readPublicKeys(db: Database): Promise<Key[]> {
  const rows = await db.selectFrom('signing_keys').select('x').orderBy('added_at').orderBy('kid').execute();
  return rows.map(({ x }) => jwkOf(x));
}

export async function addPublicKey(db: Database, { kid, x }: Key): Promise<void> {
  await db
    .insertInto('signing_keys')
    .values({ kid, x })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
