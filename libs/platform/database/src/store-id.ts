import type { Database } from './tables';

/** Never kept, since the same address can come to lead to a restored database. */
export async function readStoreId(db: Database): Promise<string> {
  return (await db.selectFrom('store_identity').select('id').executeTakeFirstOrThrow()).id;
}
