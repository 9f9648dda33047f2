import { Anchor, Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Loaded } from '../parts/loaded';
import { Section } from '../parts/page';
import { useApi } from '../session/signed-in';
import { eventDetails } from './event-details';
import { eventName } from './events.words';
import { w } from './record.words';
import { useHistory } from './use-history';

export function HistoryList(): ReactNode {
  const isOwn = useApi().session?.role === 'applicant';
  return (
    <Loaded query={useHistory()}>
      {(history) => (
        <Section>
          <Timeline bulletSize={14} lineWidth={2} active={history.length}>
            {history.toReversed().map(({ id, version, type, by, recordedAt, reason, details, choices }) => (
              <Timeline.Item key={id} title={<b>{eventName(type)}</b>}>
                <Text size="sm">
                  {[eventDetails(details), choices && w.choices(choices.length)].filter(Boolean).join(' · ')}
                  {choices && isOwn && (
                    <>
                      {' '}
                      ·{' '}
                      <Anchor component={Link} href={`/me/choices/receipt/${version}`} underline="always">
                        {w.receipt}
                      </Anchor>
                    </>
                  )}
                </Text>
                {reason && (
                  <Text size="sm">
                    {v.reason}: {reason}
                  </Text>
                )}
                <Text size="sm" c="dimmed">
                  {dateTime(recordedAt)}, {by === 'applicant' || by === 'operator' ? w[by] : w.system}
                </Text>
              </Timeline.Item>
            ))}
          </Timeline>
        </Section>
      )}
    </Loaded>
  );
}
