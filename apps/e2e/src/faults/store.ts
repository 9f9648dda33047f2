import { type RawBuilder, sql } from 'kysely';
import type { Deployment } from '../testing/deployment';

export async function rowsOf(deployment: Deployment, query: RawBuilder<unknown>) {
  return (await deployment.withDatabase((db) => query.execute(db))).rows as any[];
}

/** The applicants' commands, in the order in which each application took them. */
export function storedCommands(deployment: Deployment, counselling: string) {
  return rowsOf(
    deployment,
    sql`select id, stream as applicant, metadata ->> 'idempotencyKey' as key from events
        where counselling = ${counselling} and metadata -> 'actor' ->> 'role' = 'applicant' order by stream, version`,
  );
}

export function eventsOfCounselling(deployment: Deployment, counselling: string) {
  return rowsOf(
    deployment,
    sql`select id, type, data from events where counselling = ${counselling} and stream = '' order by version`,
  );
}

export async function isARoundWaiting(deployment: Deployment) {
  const query = sql`
    select from log_heads join events using (counselling)
    where stream = '' and type = 'RoundClosed'
      and not exists (select from results where counselling = events.counselling and cut_off = events.version)`;
  return (await rowsOf(deployment, query)).length > 0;
}

/** Each query finds one kind of damage. */
export const FLAWS = {
  'streams with a gap': sql`
    select counselling, stream from events group by 1, 2 having max(version) <> count(*)`,
  'logs with a gap, or whose head is elsewhere': sql`
    select counselling from log full join (select counselling, position as head from log_heads) heads using (counselling)
    group by counselling, head having count(position) <> coalesce(max(position), 0) or count(position) <> coalesce(head, 0)`,
  'events that are not in the log or the outbox exactly once': sql`
    select counselling, stream, version from (
      select counselling, stream, version, 1 as stored, 0 as listed from events
      union all select counselling, stream, version, 0, 1 from log
      union all select counselling, stream, version, 0, 1 from outbox
    ) every group by 1, 2, 3 having sum(stored) <> 1 or sum(listed) <> 1`,
  'projections ahead of the log': sql`
    select counselling from checkpoints join log_heads using (counselling) where checkpoints.position > log_heads.position`,
  'results of a cut-off that never was': sql`
    select counselling, cut_off from results union select counselling, cut_off from allotments
    except select counselling, version from events where stream = '' and type = 'RoundClosed'`,
  'allotment events that no stored event caused': sql`
    select left(event ->> 'id', 36) from allotment_events except select id::text from events`,
};
