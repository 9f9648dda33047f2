import { Box, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ApplicantLinksDocument, RevokeApplicantLinksDocument } from '../../api/generated';
import { useApplication } from '../../applicant/application';
import { dateTime } from '../../language/format';
import type { Fields } from '../../parts/action';
import { Notice } from '../../parts/notice';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { LinkToCopy } from '../links/link-to-copy';
import { ActOn } from './act-on';
import { w } from './applicants.words';

/** Two buttons, and under them what the last one did. */
export function SignInLink(): ReactNode {
  const { id: counselling } = useCounselling();
  const { applicant } = useApplication();
  const { ask } = useApi();
  const [last, setLast] = useState<'revoked' | { token: string; expiresAt: string }>();
  const issue = async ({ text }: Fields): Promise<void> => {
    const input = { counselling, applicant, days: Number(text('days')) };
    const { nodes, expiresAt } = (await ask(ApplicantLinksDocument, { input })).issueSignInTokens;
    setLast({ token: nodes[0]!.token, expiresAt });
  };
  const revoke = async (): Promise<void> => {
    await ask(RevokeApplicantLinksDocument, { input: { counselling, applicant } });
    setLast('revoked');
  };
  return (
    <>
      <ActOn act="issueLink" run={issue}>
        <TextInput name="days" type="number" label={w.days} required min={1} max={365} defaultValue={60} />
      </ActOn>
      <ActOn act="revokeLinks" isGrave run={revoke} />
      {last && (
        <Box w="100%">
          {last === 'revoked' ? (
            <Notice tone="good" title={w.revoked} />
          ) : (
            <Notice tone="good" title={w.linkUntil(dateTime(last.expiresAt))}>
              <LinkToCopy token={last.token} />
            </Notice>
          )}
        </Box>
      )}
    </>
  );
}
