import type { Database, Tables } from '@avantan/database';

/** Whose counselling it is, and whether they have opened it. It bears on no seat, so it is in no event. */
export interface Profile {
  readonly listed: boolean;
  readonly authority: string | null;
  /** Changes with the logo. Null if there is none. */
  readonly logoDigest: string | null;
  readonly helpline: string | null;
  readonly instructions: string | null;
}

export type ProfileChanges = Partial<Omit<Tables['profiles'], 'counselling' | 'logo_digest'>>;

const PLAIN: Profile = { listed: true, authority: null, logoDigest: null, helpline: null, instructions: null };

export async function readProfile(db: Database, counselling: string): Promise<Profile> {
  const profile = await db
    .selectFrom('profiles')
    .select(['listed', 'authority', 'logo_digest as logoDigest', 'helpline', 'instructions'])
    .where('counselling', '=', counselling)
    .executeTakeFirst();
  return profile ?? PLAIN;
}

/** As a `data:` URL. */
export async function readLogo(db: Database, counselling: string): Promise<string | undefined> {
  const row = await db.selectFrom('profiles').select('logo').where('counselling', '=', counselling).executeTakeFirst();
  return row?.logo ?? undefined;
}

export async function unlistedIds(db: Database): Promise<string[]> {
  const rows = await db.selectFrom('profiles').select('counselling').where('listed', '=', false).execute();
  return rows.map(({ counselling }) => counselling);
}

/** What is left out stays, and a null removes. */
export async function changeProfile(db: Database, counselling: string, changes: ProfileChanges): Promise<void> {
  await db
    .insertInto('profiles')
    .values({ ...changes, counselling, listed: changes.listed ?? true })
    .onConflict((conflict) => conflict.column('counselling').doUpdateSet({ counselling, ...changes }))
    .execute();
}
