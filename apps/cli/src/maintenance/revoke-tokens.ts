import { revoke, type Revoked, type Role, Tokens, untilHeeded } from '@avantan/access';
import { noSuchApplicant } from '@avantan/counselling';
import { EventStore, readStreams } from '@avantan/event-store';
import { didYouMean, InputError, quote } from '@avantan/market';
import { principalFor } from '../platform/issue-token';
import { oldTokenKey, tokenKey } from '../platform/secrets';
import { withDatabase } from './with-database';

export interface RevokeOptions {
  readonly data: string;
  readonly token?: string;
  readonly role?: Role;
  readonly counselling?: string;
  readonly applicant?: string;
  readonly institute?: string;
  readonly name?: string;
}

/** Returns what to tell the operator, once running services have had time to notice. */
export async function revokeTokens(options: RevokeOptions): Promise<string> {
  const revoked = await withDatabase(options.data, async (db) => {
    const target = await targetOf(options);
    if ('applicant' in target) {
      const [stream] = await readStreams(db, target.counselling, [target.applicant]);
      if (stream!.length === 0) throw new InputError([noSuchApplicant(target.applicant).message]);
    }
    if ('institute' in target) {
      const { seats } = await new EventStore(db).counselling(target.counselling);
      const institutes = seats.programmes.map(({ institute }) => institute);
      if (!institutes.includes(target.institute))
        throw new InputError([
          `The seat matrix has no institute ${quote(target.institute)}.${didYouMean(target.institute, institutes)}`,
        ]);
    }
    await revoke(db, target);
    return target;
  });
  await untilHeeded();
  if ('tokenId' in revoked) return 'Revoked the token.';
  return `Revoked every token issued so far to the ${revoked.role} ${quote(revoked.subject)}.`;
}

async function targetOf({ token, role, ...holder }: RevokeOptions): Promise<Exclude<Revoked, { memberId: string }>> {
  if (role) {
    if (role === 'institute' && holder.name !== undefined)
      throw new InputError(["An institute is revoked with all its officers. For one officer's token, give --token."]);
    if (role === 'applicant' || role === 'institute' || holder.counselling === undefined)
      return principalFor({ role, ...holder });
    throw new InputError([
      `An operator or a service is revoked by --name, in all counsellings. Leave out --counselling.`,
    ]);
  }
  if (!token) throw new InputError(['Give --token, or --role and whose tokens to revoke.']);
  // A mistyped token would otherwise be reported as revoked, while the real one stayed good.
  const tokens = new Tokens(await tokenKey(holder.data), { oldSecret: await oldTokenKey(holder.data) });
  const bearer = tokens.bearerOf(`Bearer ${token.trim()}`);
  if (bearer) return { tokenId: bearer.tokenId };
  throw new InputError([
    'That token has expired, is incomplete, or was not signed with this key. Nothing was revoked.',
  ]);
}
