import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import {
  AddStaffDocument,
  IssueStaffLinkDocument,
  type StaffLinkFragment,
  type StaffMemberFragment,
} from '../../api/generated';
import { serverTime } from '../../api/server-clock';
import { dateTime } from '../../language/format';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { expiryOf } from '../../session/expiry';
import { signIn } from '../../session/sessions';
import { useApi } from '../../session/signed-in';
import { LinkToCopy } from '../links/link-to-copy';
import { LinkAction } from './link-action';
import { w } from './staff.words';

/** `member` is undefined for an operator who came by an account or a token, and is not on the list. */
export function OwnLink({ member }: { member: StaffMemberFragment | undefined }): ReactNode {
  const { ask, session } = useApi();
  const { token, name, counselling } = session!;
  // A new sign-in draws the whole page again, so the address remembers that there is a link to show.
  const [search, setSearch] = useSearchParams();
  const expiry = expiryOf(token, serverTime());
  const make = async (days: number): Promise<StaffLinkFragment> =>
    member
      ? (await ask(IssueStaffLinkDocument, { input: { id: member.id, counselling, days } })).issueStaffLink
      : (await ask(AddStaffDocument, { input: { name, counselling, days } })).addStaff;
  const adopt = (link: StaffLinkFragment): void => {
    setSearch({ link: 'new' }, { replace: true });
    signIn(link.token);
  };
  const renew = (
    <LinkAction label={w.renew} make={make} onLink={adopt}>
      <Text size="sm">{member ? w.ownOldOnesStay : w.joinsList(name)}</Text>
    </LinkAction>
  );
  return (
    <Section title={w.signedInAs(name)} lead={expiry && w.ownUntil(dateTime(expiry.at))} actions={renew}>
      {search.has('link') && <LinkToKeep token={token} />}
    </Section>
  );
}

export function LinkToKeep({ token }: { token: string }): ReactNode {
  return (
    <>
      <Notice tone="warning" title={w.keepIt}>
        {w.keepItWhy}
      </Notice>
      <LinkToCopy token={token} />
    </>
  );
}
