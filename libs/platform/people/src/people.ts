import { batches, type Database, type Tables } from '@avantan/database';
import { sql } from 'kysely';

/** Who an applicant is, and how to reach her. No event has any of it. */
export type Person = Omit<Tables['people'], 'counselling' | 'applicant'>;

const NOBODY: Person = { name: null, email: null, mobile: null, language: null };

/** In the order of the ids. All is null for someone of whom nothing is kept. */
export async function readPeople(db: Database, counselling: string, ids: readonly string[]): Promise<Person[]> {
  const rows = await db
    .selectFrom('people')
    .select(['applicant', 'name', 'email', 'mobile', 'language'])
    .where('counselling', '=', counselling)
    .where(sql<boolean>`applicant = any(${ids}::text[])`)
    .execute();
  const people = new Map(rows.map(({ applicant, ...person }) => [applicant, person]));
  return ids.map((id) => people.get(id) ?? NOBODY);
}

/** From a roll. A blank cell takes nothing away, and a language gives way to one that she may have chosen. */
export async function keepPeople(
  db: Database,
  counselling: string,
  people: Iterable<Partial<Person> & { readonly applicant: string }>,
): Promise<void> {
  for (const batch of batches(people)) {
    await sql`
      insert into people as kept (counselling, applicant, name, email, mobile, language)
      select ${counselling}, applicant, name, email, mobile, language
      from json_populate_recordset(null::people, ${JSON.stringify(batch)})
      on conflict (counselling, applicant) do update set
        name = coalesce(excluded.name, kept.name),
        email = coalesce(excluded.email, kept.email),
        mobile = coalesce(excluded.mobile, kept.mobile),
        language = coalesce(kept.language, excluded.language)
    `.execute(db);
  }
}

/** What is left out stays, and a null removes. */
export async function changePerson(
  db: Database,
  counselling: string,
  applicant: string,
  changes: Partial<Person>,
): Promise<void> {
  await db
    .insertInto('people')
    .values({ counselling, applicant, ...changes })
    .onConflict((conflict) => conflict.columns(['counselling', 'applicant']).doUpdateSet({ applicant, ...changes }))
    .execute();
}
