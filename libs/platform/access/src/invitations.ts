import { hash, randomBytes } from 'node:crypto';
import { type Database, transact } from '@avantan/database';
import { sql } from 'kysely';

export const INVITATION_HOURS = 24;

/**
 * A secret that makes one operator, in place of any earlier one. Undefined unless the server is empty, or its operators
 * were added by name and none has a link left: one that is run by tokens or an identity provider must not print a way in.
 */
export function inviteFirstOperator(db: Database): Promise<string | undefined> {
  return transact(db, async (trx) => {
    await trx.deleteFrom('invitations').execute();
    const secret = randomBytes(24).toString('base64url');
    const { rows } = await sql`
      with operators as (select links_until from staff where counselling is null)
      insert into invitations
      select ${hash('sha256', secret)}, clock_timestamp() + make_interval(hours => ${INVITATION_HOURS})
      where not exists (select from operators where links_until > clock_timestamp())
        and (exists (select from operators) or not exists (select from events where type = 'CounsellingCreated'))
      returning digest
    `.execute(trx);
    return rows.length > 0 ? secret : undefined;
  });
}

/** True for one caller at most. */
export async function useInvitation(trx: Database, secret: string): Promise<boolean> {
  const { numDeletedRows } = await trx
    .deleteFrom('invitations')
    .where('digest', '=', hash('sha256', secret))
    .where(sql<boolean>`expires_at > clock_timestamp()`)
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}
