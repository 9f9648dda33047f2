import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Loaded } from '../../parts/loaded';
import { Section } from '../../parts/page';
import { DeliveryNotices } from './delivery-notices';
import { MessageList } from './message-list';
import { w } from './messages.words';
import { useMessaging } from './use-messaging';

export function ApplicantMessages({ applicant }: { applicant: string }): ReactNode {
  return (
    <Loaded query={useMessaging()}>
      {(overview) => (
        <Stack>
          <DeliveryNotices {...overview} />
          <Section title={w.title} lead={w.totalsLead}>
            <MessageList key={applicant} filter={{ applicant }} counts={overview.messaging.counts} />
          </Section>
        </Stack>
      )}
    </Loaded>
  );
}
