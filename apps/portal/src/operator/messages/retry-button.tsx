import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type MessageFragment, RetryMessagesDocument } from '../../api/generated';
import { Action } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './messages.words';

interface Props {
  /** It shows only if one of these can be sent again. */
  readonly among: readonly Pick<MessageFragment, 'kind' | 'state'>[];
  readonly applicant?: string;
}

export function RetryButton({ among, applicant }: Props): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const retry = async (): Promise<void> =>
    void (await ask(RetryMessagesDocument, { input: { counselling: id, applicant } }));
  if (!among.some(({ kind, state }) => state === 'FAILED' && kind !== 'CODE')) return null;
  return (
    <Group>
      <Action label={w.retry} run={retry}>
        <Text>{w.retryHow}</Text>
      </Action>
    </Group>
  );
}
