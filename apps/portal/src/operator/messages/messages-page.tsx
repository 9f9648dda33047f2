import { Group, NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { MessageKind, MessageState } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { DeliveryNotices } from './delivery-notices';
import { MessageList } from './message-list';
import { w } from './messages.words';
import { RetryButton } from './retry-button';
import { type Overview, useMessaging } from './use-messaging';

const STATES: readonly MessageState[] = ['SENT', 'WAITING', 'FAILED', 'DROPPED'];
const KINDS: readonly MessageKind[] = ['RESULT', 'ANNULMENT', 'SEAT', 'QUERY', 'LIST', 'DEADLINE', 'CODE'];

export function MessagesPage(): ReactNode {
  return (
    <Page title={w.title} lead={w.lead}>
      <Loaded query={useMessaging()}>
        {(overview) => (
          <>
            <DeliveryNotices {...overview} />
            {overview.messaging.withoutContact > 0 && (
              <Notice tone="warning" title={w.withoutContact(overview.messaging.withoutContact)}>
                {w.withoutContactHow}
              </Notice>
            )}
            {overview.messaging.channels.length > 0 && <Outbox counts={overview.messaging.counts} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Outbox({ counts }: Pick<Overview['messaging'], 'counts'>): ReactNode {
  const [state, setState] = useState<MessageState>();
  const [kind, setKind] = useState<MessageKind>();
  const kinds = KINDS.filter((one) => counts.some((count) => count.kind === one));
  const countOf = (kind: MessageKind, state: MessageState): number =>
    counts.find((one) => one.kind === kind && one.state === state)?.count ?? 0;
  if (counts.length === 0) return <Empty title={w.noMessages} />;
  return (
    <>
      <Section title={w.totals} lead={w.totalsLead}>
        <DataTable
          label={w.totals}
          head={[w.about, ...STATES.map((one) => w[one])]}
          figuresFrom={1}
          rows={kinds.map((one) => [w[one], ...STATES.map((state) => countOf(one, state))])}
        />
        <RetryButton among={counts} />
      </Section>
      <Section title={w.each}>
        <Group grow maw={480}>
          <Filter label={w.about} options={kinds} onChange={setKind} />
          <Filter label={w.state} options={STATES} onChange={setState} />
        </Group>
        <MessageList filter={{ state, kind }} counts={counts} />
      </Section>
    </>
  );
}

function Filter<Value extends MessageKind | MessageState>(props: {
  label: string;
  options: readonly Value[];
  onChange: (value: Value | undefined) => void;
}): ReactNode {
  const { label, options, onChange } = props;
  return (
    <NativeSelect
      label={label}
      data={[{ value: '', label: v.all }, ...options.map((value) => ({ value, label: w[value] }))]}
      onChange={({ target }) => onChange(options.find((value) => value === target.value))}
    />
  );
}
