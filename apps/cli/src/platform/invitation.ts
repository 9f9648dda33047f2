import { INVITATION_HOURS, inviteFirstOperator } from '@avantan/access';
import { connect } from '@avantan/database';

/** What to print, given the public URL. Undefined if some operator has a way in. The database has been migrated. */
export async function invitation(databaseUrl: string): Promise<((url: string) => string) | undefined> {
  const db = connect(databaseUrl, 1);
  const secret = await inviteFirstOperator(db).finally(() => db.destroy());
  if (!secret) return undefined;
  return (url) =>
    `\nTo become this server's operator, open this link. It works once, within ${INVITATION_HOURS} hours:\n` +
    `${new URL('/portal/sign-in', process.env.AVANTAN_PUBLIC_URL || url).href}#invitation=${secret}\n`;
}
