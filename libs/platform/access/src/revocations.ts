import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, transact } from '@avantan/database';
import { Unavailable } from '@avantan/service';
import { sql } from 'kysely';
import type { Principal } from './principal';
import type { Bearer } from './tokens';

/** How often, in milliseconds, a service looks for new revocations. */
export const REVOCATION_PAUSE = 500;
const OLDEST_COPY = 30_000;

/** One token, or all that were issued so far to one applicant, to one institute, to one of the staff, or under one operator's or service's name. */
export type Revoked = { readonly tokenId: string } | { readonly memberId: string } | Principal;

export function revoke(db: Database, revoked: Revoked): Promise<void> {
  return transact(db, (trx) => noteRevocation(trx, revoked));
}

export async function noteRevocation(trx: Database, revoked: Revoked): Promise<void> {
  await trx
    .insertInto('revocations')
    .values({ revoked: keyOf(revoked), revoked_at: sql<Date>`clock_timestamp()` })
    .execute();
}

/** Lets every service notice. A token's time is in whole seconds, so this also lets the next be later than the revocation. */
export function untilHeeded(): Promise<void> {
  return sleep(1000 + REVOCATION_PAUSE);
}

/** A copy in memory, so that checking a token asks nothing of the database. */
export class Revocations {
  private seen = '';
  private refreshedAt = -Infinity;
  private times = new Map<string, Date>();

  constructor(private readonly db: Database) {}

  async refresh(): Promise<void> {
    const asked = performance.now();
    const all = this.db.selectFrom('revocations');
    // A count alone would miss one that was lost in a rewind and another made since.
    const summary = sql<string>`concat(count(*), ' ', max(revoked_at))`.as('summary');
    const { summary: seen } = await all.select(summary).executeTakeFirstOrThrow();
    if (seen !== this.seen) {
      const rows = await all.selectAll().orderBy('revoked_at').execute();
      this.times = new Map(rows.map((row) => [row.revoked, row.revoked_at]));
    }
    [this.seen, this.refreshedAt] = [seen, asked];
  }

  /** Throws if the copy is too old to be trusted. */
  check(): void {
    if (performance.now() - this.refreshedAt > OLDEST_COPY)
      throw new Unavailable('Tokens cannot be checked just now, since the list of revoked ones cannot be read.');
  }

  has({ tokenId, principal, issuedAt = 0 }: Bearer): boolean {
    this.check();
    const hasEnded = (holder: Revoked): boolean => issuedAt * 1000 <= (this.times.get(keyOf(holder))?.getTime() ?? -1);
    const memberId = 'member' in principal ? principal.member : undefined;
    return this.times.has(tokenId) || hasEnded(principal) || (memberId !== undefined && hasEnded({ memberId }));
  }
}

function keyOf(revoked: Revoked): string {
  if ('tokenId' in revoked) return revoked.tokenId;
  if ('memberId' in revoked) return `member/${revoked.memberId}`;
  if (revoked.role === 'applicant') return `applicant/${revoked.counselling}/${revoked.applicant}`;
  if (revoked.role === 'institute') return `institute/${revoked.counselling}/${revoked.institute}`;
  return `${revoked.role}/${revoked.subject}`;
}
