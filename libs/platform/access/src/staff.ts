import { randomUUID } from 'node:crypto';
import type { Database } from '@avantan/database';
import { sql } from 'kysely';
import type { Principal } from './principal';
import { noteRevocation } from './revocations';

/** An operator or an officer who was added by name. Tokens from the command line or an identity provider have none. */
export interface StaffMember {
  readonly id: string;
  readonly name: string;
  /** Null for an operator of all counsellings. */
  readonly counselling: string | null;
  /** Null for an operator. */
  readonly institute: string | null;
  readonly addedBy: string | null;
  readonly addedAt: Date;
  /** When the last of her links expires. Null once they are revoked. */
  readonly linksUntil: Date | null;
}

const MEMBER = [
  ...(['id', 'name', 'counselling', 'institute'] as const),
  ...(['added_by as addedBy', 'added_at as addedAt', 'links_until as linksUntil'] as const),
];

/** The operators of all counsellings, and then this one's own staff. */
export function readStaff(db: Database, counselling: string | null): Promise<StaffMember[]> {
  return db
    .selectFrom('staff')
    .select(MEMBER)
    .where('removed_at', 'is', null)
    .where((row) => row('counselling', 'is', null).or('counselling', '=', counselling))
    .orderBy(sql`counselling nulls first, institute nulls first, added_at`)
    .execute();
}

export function addMember(
  db: Database,
  { addedBy, ...member }: Pick<StaffMember, 'name' | 'counselling' | 'institute' | 'addedBy'>,
): Promise<StaffMember> {
  return db
    .insertInto('staff')
    .values({ ...member, id: randomUUID(), added_by: addedBy, added_at: sql`clock_timestamp()` })
    .returning(MEMBER)
    .executeTakeFirstOrThrow();
}

export function principalOfMember({ id, name, counselling, institute }: StaffMember): Principal {
  const who = { subject: name, member: id };
  if (institute !== null) return { role: 'institute', ...who, counselling: counselling!, institute };
  return { role: 'operator', ...who, ...(counselling !== null && { counselling }) };
}

/** Call it once the token is signed, and hand that over only if she is still there: a removal then covers it. */
export function noteLink(db: Database, id: string, expiresAt: Date): Promise<StaffMember | undefined> {
  return db
    .updateTable('staff')
    .set({ links_until: sql`greatest(links_until, ${expiresAt})` })
    .where('id', '=', id)
    .where('removed_at', 'is', null)
    .returning(MEMBER)
    .executeTakeFirst();
}

/** Ends every link that she has been given, and nobody else's. */
export async function endLinks(trx: Database, id: string, { remove }: { remove: boolean }): Promise<StaffMember> {
  const member = await trx
    .updateTable('staff')
    .set({ links_until: null, removed_at: remove ? sql`clock_timestamp()` : undefined })
    .where('id', '=', id)
    .returning(MEMBER)
    .executeTakeFirstOrThrow();
  await noteRevocation(trx, { memberId: id });
  return member;
}
