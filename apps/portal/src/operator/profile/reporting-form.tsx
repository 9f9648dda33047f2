import { Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ChangeReportingDocument, OwnReportingDocument } from '../../api/generated';
import { Loaded } from '../../parts/loaded';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { EditsForm } from './edits-form';
import { w } from './profile.words';

const PARTS = ['place', 'hours', 'bring'] as const;

/** What the letter says of reporting: for one institute, or else for all that say nothing of their own. */
export function ReportingForm({ institute }: { institute?: string }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['own reporting', id, reader, institute],
    queryFn: async () => (await ask(OwnReportingDocument, { id, institute })).counselling!,
    staleTime: 0,
  });
  return (
    <Loaded query={query}>
      {({ common, reporting }) => {
        const inherited = (part: (typeof PARTS)[number]): string | null => (institute ? common[part] : null);
        const own = (part: (typeof PARTS)[number]): string | null =>
          reporting[part] === inherited(part) ? null : reporting[part];
        return (
          <EditsForm
            key={institute}
            saved={{ place: own('place'), hours: own('hours'), bring: own('bring') }}
            save={(edits) => ask(ChangeReportingDocument, { input: { counselling: id, institute, ...edits } })}
          >
            {(field) =>
              PARTS.map((part) => (
                <Textarea
                  key={part}
                  label={w[part]}
                  description={inherited(part) && w.ifBlank(inherited(part)!.replace(/\s*\n\s*/g, ' · '))}
                  rows={part === 'bring' ? 4 : 2}
                  resize="vertical"
                  {...field(part)}
                />
              ))
            }
          </EditsForm>
        );
      }}
    </Loaded>
  );
}
