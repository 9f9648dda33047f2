import { Checkbox, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { WithdrawDocument } from '../api/generated';
import { Action } from '../parts/action';
import { Section } from '../parts/page';
import { isOver, openRound, useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';
import { useApplication, useCommand } from './application';
import { w } from './seat.words';

export function Withdrawal(): ReactNode {
  const counselling = useCounselling();
  const { status, seat } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  if (status !== 'ACTIVE' || !(openRound(counselling) ?? isOver(counselling))) return null;
  const withdraw = async (): Promise<void> => void (await ask(WithdrawDocument, { input: command({ confirm: true }) }));
  return (
    <Section title={w.leaving} lead={w.withdrawLead}>
      <Group>
        <Action label={w.withdraw} title={w.withdrawQuestion} confirm={w.withdrawNow} isGrave run={withdraw}>
          {seat && <Text fw={600}>{w.losesSeat}</Text>}
          <Text>{w.losesRounds}</Text>
          <Checkbox required size="md" label={w.understand} />
        </Action>
      </Group>
    </Section>
  );
}
