import type { Database } from '@avantan/database';
import { sql } from 'kysely';

/** A version that a stream lacks, though something stored rests on it. Only a release before 0.3.0 could leave one. */
export interface Gap {
  readonly counselling: string;
  readonly stream: string;
  readonly version: number;
}

/** In order. It reads the key of every event of the counselling, or of the store. */
export async function findGaps(db: Database, counselling?: string): Promise<Gap[]> {
  const chosen = counselling === undefined ? sql`true` : sql`counselling = ${counselling}`;
  const { rows } = await sql<Gap>`
    with streams as (
      select counselling, stream, count(*) as has, max(version) as last, max(as_of) as as_of
      from events where ${chosen} group by counselling, stream
    ), needed as (
      select counselling, stream, last from streams where has < last
      union all select counselling, '', max(as_of) from streams group by counselling
      union all select counselling, '', max(cut_off) from results where ${chosen} group by counselling
    )
    select distinct counselling, stream, wanted as version from needed, generate_series(1, last) as wanted
    where not exists (
      select from events where (counselling, stream, version) = (needed.counselling, needed.stream, wanted) offset 0
    )
    order by 1, 2, 3
  `.execute(db);
  return rows;
}

export function gapAdvice({ counselling, stream, version }: Gap): string {
  const whose = stream ? `an application in ${counselling}` : counselling;
  return `The history of ${whose} lacks its event ${version}, and no round can be allocated. Run "avantan mend".`;
}
