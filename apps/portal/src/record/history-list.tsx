import { Anchor, Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { HistoryEntryFragment } from '../api/generated';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Loaded } from '../parts/loaded';
import { Tag } from '../parts/notice';
import { Section } from '../parts/page';
import { useApi } from '../session/signed-in';
import { useEventDetails } from './event-details';
import { eventName } from './events.words';
import { w } from './record.words';
import { useHistory } from './use-history';

const AUTHORS = ['applicant', 'operator', 'institute', 'service'] as const;
/** For these, `reason` holds a message. */
const CONVERSATION = ['StepQueried', 'QueryAnswered'];

export function HistoryList(): ReactNode {
  return (
    <Loaded query={useHistory()}>
      {(history) => (
        <Section>
          <Timeline bulletSize={14} lineWidth={2} active={history.length}>
            {history.toReversed().map((entry) => (
              <Timeline.Item key={entry.id} title={<b>{eventName(entry.type)}</b>}>
                <Entry {...entry} />
              </Timeline.Item>
            ))}
          </Timeline>
        </Section>
      )}
    </Loaded>
  );
}

function Entry(entry: HistoryEntryFragment): ReactNode {
  const { version, type, by, name, undone, recordedAt, reason, details, choices } = entry;
  const isOwn = useApi().session?.role === 'applicant';
  const author = AUTHORS.find((each) => each === by);
  return (
    <>
      {undone && <Tag tone="warning">{w.undone}</Tag>}
      {useEventDetails()(details).map((line) => (
        <Text key={line} size="sm">
          {line}
        </Text>
      ))}
      {choices && (
        <Text size="sm">
          {w.choices(choices.length)}
          {isOwn && (
            <>
              {' · '}
              <Anchor component={Link} href={`/me/choices/receipt/${version}`} underline="always">
                {w.receipt}
              </Anchor>
            </>
          )}
        </Text>
      )}
      {reason && (
        <Text size="sm">
          {CONVERSATION.includes(type) ? w.message : v.reason}: {reason}
        </Text>
      )}
      <Text size="sm" c="dimmed">
        {dateTime(recordedAt)}, {w[author ?? 'system']}
        {name && author && author !== 'applicant' && ` (${name})`}
      </Text>
    </>
  );
}
