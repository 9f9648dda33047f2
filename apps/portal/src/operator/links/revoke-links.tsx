import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { RevokeApplicantLinksDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './links.words';

export function RevokeLinks({ onRevoked }: { onRevoked: () => void }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const [revoked, setRevoked] = useState<string>();
  const revoke = async (fields: Fields): Promise<void> => {
    const applicant = fields.text('applicant').trim();
    await ask(RevokeApplicantLinksDocument, { input: { counselling: id, applicant } });
    setRevoked(applicant);
    onRevoked();
  };
  const action = (
    <Action label={w.revoke} isGrave run={revoke}>
      <Text size="sm">{w.revokeMeans}</Text>
      <TextInput name="applicant" label={w.whose} required autoComplete="off" data-autofocus />
    </Action>
  );
  return (
    <Section title={w.leaked} lead={w.leakedHint} actions={action}>
      {revoked && <Notice tone="good" title={w.revoked(revoked)} />}
    </Section>
  );
}
