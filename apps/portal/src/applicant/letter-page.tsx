import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { serverTime } from '../api/server-clock';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Empty } from '../parts/empty';
import { Facts } from '../parts/facts';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { RollFacts } from '../record/roll-facts';
import { SeatFacts } from '../record/seat-facts';
import { useApplication } from './application';
import { w } from './papers.words';
import { PrintButton } from './print-button';

export function LetterPage(): ReactNode {
  const { title, rounds } = useCounselling();
  const application = useApplication();
  const [now] = useState(() => new Date(serverTime()).toISOString());
  const { applicant, seat, response } = application;
  if (!seat)
    return (
      <Page title={w.letter}>
        <Empty title={w.noLetter} hint={w.noLetterHint} />
      </Page>
    );
  return (
    <Page title={w.letter} actions={<PrintButton />}>
      <Section title={title}>
        <Text>{w.allotted(applicant)}</Text>
        <SeatFacts seat={seat} />
        <RollFacts application={application} />
        <Facts
          facts={[
            [w.response, response && v[response]],
            [w.asAt, dateTime(now)],
            [w.digest, !seat.extra && <code>{rounds[seat.round - 1]?.digest}</code>],
          ]}
        />
        <Text size="sm" c="dimmed">
          {w.provisional}
        </Text>
      </Section>
    </Page>
  );
}
