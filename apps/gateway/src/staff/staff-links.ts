import { noteLink, principalOfMember, type StaffMember, type Tokens } from '@avantan/access';
import type { Database } from '@avantan/database';
import { raise } from '@avantan/http';
import { nameIn } from '@avantan/market-files';
import { lifetimeOf } from '../sign-in/lifetime';

export const NO_SUCH_MEMBER = { code: 'NOT_FOUND', message: 'There is no such member of staff here.' } as const;

export interface StaffLink {
  readonly member: StaffMember;
  readonly token: string;
  readonly expiresAt: string;
}

export async function issueLink(db: Database, tokens: Tokens, member: StaffMember, days: number): Promise<StaffLink> {
  const { seconds, expiresAt } = lifetimeOf(days);
  const token = await tokens.issue(principalOfMember(member), seconds);
  const noted = (await noteLink(db, member.id, expiresAt)) ?? raise(NO_SUCH_MEMBER);
  return { member: noted, token, expiresAt: expiresAt.toISOString() };
}

export function staffName(given: string): string {
  return nameIn(given) ?? raise({ code: 'BAD_USER_INPUT', message: 'Give a name, of at most 200 characters.' });
}
