import { Group, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChangePolicyDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './files.words';

/** The lottery belongs to the counselling, where everyone can read its text, and not to one upload. */
export function TieLottery(): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const set = async ({ text }: Fields): Promise<void> =>
    void (await ask(ChangePolicyDocument, { input: { counselling: id, tieSeed: text('tieSeed').trim() } }));
  return (
    <Group>
      <Action label={w.setLottery} button={{ variant: 'filled' }} run={set}>
        <Text>{w.lotteryWhat}</Text>
        <TextInput name="tieSeed" label={w.lotteryText} description={w.lotteryHow} required />
      </Action>
    </Group>
  );
}
