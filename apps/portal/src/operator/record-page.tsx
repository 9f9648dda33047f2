import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { OperatorActsDocument } from '../api/generated';
import { allPages } from '../api/pages';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Gradual } from '../parts/gradual';
import { Loaded } from '../parts/loaded';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { useEventDetails } from '../record/event-details';
import { eventName } from '../record/events.words';
import { useApi } from '../session/signed-in';
import { ApplicantLink } from './applicants/applicant-link';
import { StackedTable } from './applicants/stacked-table';
import { actTotals } from './record/act-totals';
import { foldActs } from './record/fold-acts';
import { w } from './record/record.words';

export function RecordPage(): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const eventDetails = useEventDetails();
  const query = useQuery({
    queryKey: ['acts', id, reader],
    queryFn: async () =>
      foldActs(
        await allPages(async (after) => (await ask(OperatorActsDocument, { id, after })).counselling?.operatorActs),
      ),
  });
  return (
    <Page title={w.record} lead={w.lead}>
      <Loaded query={query}>
        {(acts) => (
          <Section>
            <Gradual items={acts.toReversed()} step={50}>
              {(shown) => (
                <StackedTable
                  label={w.record}
                  head={[w.what, v.applicant, v.reason, v.operator, w.when]}
                  rows={shown.map(({ recordedAt, operator, type, details, applicants, reason }) => [
                    <>
                      {eventName(type)}
                      {[...eventDetails(details), actTotals(details)].map((line) => (
                        <small key={line}>{line}</small>
                      ))}
                    </>,
                    applicants.length > 1 ? (
                      <Many key="many" applicants={applicants} />
                    ) : (
                      applicants[0] && <ApplicantLink key="one" applicant={applicants[0]} />
                    ),
                    reason,
                    operator,
                    <span key="when" className="unbroken">
                      {dateTime(recordedAt)}
                    </span>,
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

function Many({ applicants }: { applicants: readonly string[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{w.applicants(applicants.length)}</summary>
      {isOpen && (
        <Stack gap={4} align="start">
          <Gradual items={applicants} step={25}>
            {(shown) => shown.map((applicant) => <ApplicantLink key={applicant} applicant={applicant} />)}
          </Gradual>
        </Stack>
      )}
    </details>
  );
}
