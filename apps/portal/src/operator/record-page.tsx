import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { OperatorActsDocument } from '../api/generated';
import { allPages } from '../api/pages';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { words } from '../language/words';
import { DataTable } from '../parts/data-table';
import { Gradual } from '../parts/gradual';
import { Loaded } from '../parts/loaded';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { eventDetails } from '../record/event-details';
import { eventName } from '../record/events.words';
import { useApi } from '../session/signed-in';
import { ApplicantLink } from './applicants/applicant-link';

const w = words({
  record: ['Record', 'अभिलेख'],
  lead: [
    'All that operators have done, newest first. Nobody can change it.',
    'संचालकों का हर काम, सबसे नया सबसे ऊपर। इसे कोई बदल नहीं सकता।',
  ],
  when: ['When', 'कब'],
  what: ['What', 'क्या'],
});

export function RecordPage(): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['acts', id, reader],
    queryFn: () =>
      allPages(async (after) => (await ask(OperatorActsDocument, { id, after })).counselling?.operatorActs),
  });
  return (
    <Page title={w.record} lead={w.lead}>
      <Loaded query={query}>
        {(acts) => (
          <Section>
            <Gradual items={acts.toReversed()} step={50}>
              {(shown) => (
                <DataTable
                  label={w.record}
                  head={[w.when, v.operator, w.what, v.applicant, v.reason]}
                  rows={shown.map(({ recordedAt, operator, type, details, applicant, reason }) => [
                    dateTime(recordedAt),
                    operator,
                    <>
                      {eventName(type)}
                      <small>{eventDetails(details)}</small>
                    </>,
                    applicant && <ApplicantLink key="link" applicant={applicant} />,
                    reason,
                  ])}
                />
              )}
            </Gradual>
          </Section>
        )}
      </Loaded>
    </Page>
  );
}
