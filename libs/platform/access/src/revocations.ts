import type { Database } from '@avantan/database';
import { sql } from 'kysely';
import type { Principal } from './principal';
import type { Bearer } from './tokens';

/** How often, in milliseconds, a service looks for new revocations. */
export const REVOCATION_PAUSE = 500;

/** One token, or all that were issued so far to one applicant, or under one operator's or service's name. */
export type Revoked = { readonly tokenId: string } | Principal;

export async function revoke(db: Database, revoked: Revoked): Promise<void> {
  await db
    .insertInto('revocations')
    .values({ revoked: keyOf(revoked), revoked_at: sql<Date>`clock_timestamp()` })
    .execute();
}

/** A copy in memory, so that checking a token asks nothing of the database. */
export class Revocations {
  private count = 0;
  private times = new Map<string, Date>();

  constructor(private readonly db: Database) {}

  async refresh(): Promise<void> {
    const all = this.db.selectFrom('revocations');
    const { count } = await all.select(sql<number>`count(*)::integer`.as('count')).executeTakeFirstOrThrow();
    if (count === this.count) return;
    const rows = await all.selectAll().orderBy('revoked_at').execute();
    this.times = new Map(rows.map((row) => [row.revoked, row.revoked_at]));
    this.count = rows.length;
  }

  has({ tokenId, principal, issuedAt = 0 }: Bearer): boolean {
    const holderRevokedAt = this.times.get(keyOf(principal));
    return this.times.has(tokenId) || (holderRevokedAt !== undefined && issuedAt * 1000 <= holderRevokedAt.getTime());
  }
}

function keyOf(revoked: Revoked): string {
  if ('tokenId' in revoked) return revoked.tokenId;
  const name = revoked.role === 'applicant' ? `${revoked.counselling}/${revoked.applicant}` : revoked.subject;
  return `${revoked.role}/${name}`;
}
