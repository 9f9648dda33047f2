import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type MessageFragment, MessagesDocument, type MessagesQueryVariables } from '../../api/generated';
import { dateTime } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Tag } from '../../parts/notice';
import { Paged } from '../../parts/paged';
import { useCounselling } from '../../public/counselling';
import { useRoundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from '../applicants/applicant-link';
import { w } from './messages.words';
import { RetryButton } from './retry-button';
import type { Overview } from './use-messaging';

const TONES = { SENT: 'good', WAITING: 'warning', FAILED: 'bad', DROPPED: undefined } as const;

interface Props {
  readonly filter: Pick<MessagesQueryVariables, 'applicant' | 'state' | 'kind'>;
  /** The list is read again when these change. */
  readonly counts: Overview['messaging']['counts'];
}

export function MessageList({ filter, counts }: Props): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const roundName = useRoundName();
  const { applicant } = filter;
  const cellsOf = (message: MessageFragment): ReactNode[] => [
    <ApplicantLink key="who" applicant={message.applicant} name={message.name} />,
    <>
      {w[message.kind]}
      <small>{[message.round && roundName(message.round), w[message.channel]].filter(Boolean).join(' · ')}</small>
    </>,
    <Fate key="fate" {...message} />,
  ];
  const from = applicant ? 1 : 0;
  return (
    <Paged
      queryKey={['messages', id, reader, filter, counts]}
      read={async (after) => (await ask(MessagesDocument, { id, ...filter, after })).counselling?.messages}
      empty={<Text c="dimmed">{w.noMessages}</Text>}
    >
      {(messages) => (
        <>
          <DataTable
            label={w.each}
            head={[v.applicant, w.about, w.state].slice(from)}
            rows={messages.map((message) => cellsOf(message).slice(from))}
          />
          {applicant && <RetryButton among={messages} applicant={applicant} />}
        </>
      )}
    </Paged>
  );
}

function Fate({ state, cause, reply, happenedAt, triedAt, dueAt }: MessageFragment): ReactNode {
  return (
    <>
      <Tag tone={TONES[state]}>{w[state]}</Tag>
      <small>{dueAt ? w.due(dateTime(dueAt)) : dateTime(triedAt ?? happenedAt)}</small>
      {cause && <small>{reply ? `${w[cause]} (${reply})` : w[cause]}</small>}
    </>
  );
}
