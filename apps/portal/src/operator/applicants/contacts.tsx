import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { CorrectPersonDocument, type DossierFragment, type Language, SetLanguageDocument } from '../../api/generated';
import { useApplication } from '../../applicant/application';
import type { Fields } from '../../parts/action';
import { Facts } from '../../parts/facts';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ActOn } from './act-on';
import { w } from './applicants.words';
import { SignInLink } from './sign-in-link';

const FIELDS = [
  ['name', 'text'],
  ['email', 'email'],
  ['mobile', 'tel'],
] as const;

export function Contacts({ dossier }: { dossier: DossierFragment }): ReactNode {
  const { id: counselling } = useCounselling();
  const { applicant } = useApplication();
  const { ask } = useApi();
  const { email, mobile } = dossier;
  const language = dossier.language ?? 'EN';
  const correct = async ({ text }: Fields): Promise<void> => {
    const person = Object.fromEntries(FIELDS.map(([name]) => [name, text(name).trim()]));
    await ask(CorrectPersonDocument, { input: { counselling, applicant, ...person } });
    if (text('language') === language) return;
    await ask(SetLanguageDocument, { input: { counselling, applicant, language: text('language') as Language } });
  };
  return (
    <Section title={w.contacts}>
      {(email ?? mobile) ? (
        <Facts
          facts={[
            [w.email, email],
            [w.mobile, mobile],
            [w.language, w[language]],
          ]}
        />
      ) : (
        <Notice tone="info" title={w.unreachable} />
      )}
      <Group gap="xs">
        <ActOn act="editPerson" run={correct}>
          {FIELDS.map(([name, type]) => (
            <TextInput
              key={name}
              name={name}
              type={type}
              label={w[name]}
              defaultValue={dossier[name] ?? ''}
              autoComplete="off"
            />
          ))}
          <NativeSelect
            name="language"
            label={w.language}
            data={(['EN', 'HI'] as const).map((value) => ({ value, label: w[value] }))}
            defaultValue={language}
          />
        </ActOn>
        <SignInLink />
      </Group>
    </Section>
  );
}
