import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Section } from '../../parts/page';
import { AuthorityForm } from './authority-form';
import { w } from './profile.words';
import { ReportingForm } from './reporting-form';
import type { OwnProfile } from './use-own-profile';

export function ProfileSections({ profile, institutes }: OwnProfile): ReactNode {
  // The forms that she has opened stay, hidden, so that what she typed in them does. The last is shown.
  const [opened, setOpened] = useState(['']);
  const institute = opened.at(-1);
  return (
    <>
      <Section>
        <AuthorityForm profile={profile} />
      </Section>
      <Section title={w.reporting} lead={w.reportingLead}>
        {institutes.length > 0 && (
          <NativeSelect
            label={w.whose}
            data={[{ value: '', label: w.everyInstitute }, ...institutes]}
            value={institute}
            onChange={({ target }) => setOpened([...opened.filter((name) => name !== target.value), target.value])}
          />
        )}
        {opened.map((name) => (
          <div key={name} hidden={name !== institute}>
            <ReportingForm institute={name || undefined} />
          </div>
        ))}
      </Section>
    </>
  );
}
