import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Section } from '../../parts/page';
import { AuthorityForm } from './authority-form';
import { w } from './profile.words';
import { ReportingForm } from './reporting-form';
import type { OwnProfile } from './use-own-profile';

export function ProfileSections({ profile, institutes }: OwnProfile): ReactNode {
  const [institute, setInstitute] = useState('');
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
            onChange={({ target }) => setInstitute(target.value)}
          />
        )}
        <ReportingForm institute={institute || undefined} />
      </Section>
    </>
  );
}
