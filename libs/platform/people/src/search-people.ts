import type { Database } from '@avantan/database';
import { sql } from 'kysely';

const MOST_WORDS = 10;

/** The ids on the roll, in order from one, that have every word of the text in the id, the name, the email or the mobile. */
export async function searchPeople(db: Database, counselling: string, text: string, after = ''): Promise<string[]> {
  // The database may have been made with a locale that knows the cases of no letters but English ones.
  const spellings = (word: string): string[] => [
    word,
    word.toUpperCase(),
    word.replace(/./u, (first) => first.toUpperCase()),
  ];
  const words = text.normalize().toLowerCase().split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  const tests = words.map(
    (word) =>
      sql`(${sql.join(
        [...new Set(spellings(word))].map((one) => sql`strpos(known, lower(${one})) > 0`),
        sql` or `,
      )})`,
  );
  const { rows } = await sql<{ stream: string }>`
    select stream from (
      select stream, lower(concat_ws(' ', stream, name, email, mobile)) as known
      from events left join people on (people.counselling, people.applicant) = (events.counselling, stream)
      where events.counselling = ${counselling} and stream > ${after} and version = 1
    ) as roll
    where ${sql.join([sql`true`, ...tests], sql` and `)}
    order by stream
  `.execute(db);
  return rows.map(({ stream }) => stream);
}
