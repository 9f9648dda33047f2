import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ReopenRoundDocument, type RoundFragment } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { w } from './rounds.words';
import { ClosesField, reopeningIn } from './schedule-fields';

export function ReopenRound({ round }: { round: RoundFragment }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const reopen = async (fields: Fields): Promise<void> =>
    void (await ask(ReopenRoundDocument, { input: { counselling: id, round: round.number, ...reopeningIn(fields) } }));
  return (
    <Action label={w.reopen} title={`${w.reopen}: ${roundName(round)}`} isGrave run={reopen}>
      <Text>{w.reopenWhat}</Text>
      <ClosesField />
      <ReasonField shownTo="everyone" />
    </Action>
  );
}
