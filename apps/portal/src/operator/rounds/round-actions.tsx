import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import {
  AnnulRoundDocument,
  CancelRoundDocument,
  CloseRoundDocument,
  ReopenRoundDocument,
  RescheduleRoundDocument,
  RetryRoundDocument,
  type RoundFragment,
} from '../../api/generated';
import { dateTime } from '../../language/format';
import { Action, type Fields } from '../../parts/action';
import { Notice, ServerLines } from '../../parts/notice';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { RoundWait } from './round-wait';
import { w } from './rounds.words';
import { ClosesField, instantIn, ScheduleFields, scheduleIn } from './schedule-fields';

/** What can be done to a round in its state. */
export function RoundActions({ round }: { round: RoundFragment }): ReactNode {
  const counselling = useCounselling();
  const { ask } = useApi();
  const { number, state } = round;
  const input = { counselling: counselling.id, round: number };
  const reschedule = async (fields: Fields): Promise<void> =>
    void (await ask(RescheduleRoundDocument, { input: { ...input, ...scheduleIn(fields, round) } }));
  return (
    <>
      {round.waiting && <RoundWait wait={round.waiting} />}
      {state === 'FAILED' && (
        <Notice tone="bad" title={w.failed}>
          <ServerLines lines={round.failure?.split('\n') ?? []} />
        </Notice>
      )}
      <Group gap="xs">
        {round.summary && (
          <Button
            component={Link}
            href={`/operate/rounds/${number}`}
            variant={state === 'ALLOCATED' ? 'filled' : 'default'}
          >
            {state === 'ALLOCATED' ? w.review : w.result}
          </Button>
        )}
        {(state === 'SCHEDULED' || state === 'OPEN') && (
          <Action label={w.reschedule} title={w.ofRound(w.reschedule, number)} confirm={w.save} run={reschedule}>
            <ScheduleFields round={round} />
          </Action>
        )}
        {state === 'SCHEDULED' && round === counselling.rounds.at(-1) && (
          <Action label={w.cancel} isGrave run={async () => void (await ask(CancelRoundDocument, { input }))}>
            <Text>{w.cancelWhat}</Text>
          </Action>
        )}
        {state === 'OPEN' && (
          <Action
            label={w.close}
            title={w.closeTitle(number)}
            isGrave
            run={async () => void (await ask(CloseRoundDocument, { input }))}
          >
            <Text>{w.closeWhat(dateTime(round.closesAt))}</Text>
            {round.publish === 'AUTOMATIC' && <Notice tone="warning" title={w.closePublishes} />}
          </Action>
        )}
        {state === 'FAILED' && (
          <Action
            label={w.retry}
            title={w.ofRound(w.retry, number)}
            run={async () => void (await ask(RetryRoundDocument, { input }))}
          >
            <Text>{w.retryWhat}</Text>
          </Action>
        )}
        {(state === 'ALLOCATED' || state === 'FAILED') && <OpenAgain round={round} how="reopen" />}
        {round === publishedRounds(counselling).at(-1) && <OpenAgain round={round} how="annul" />}
      </Group>
    </>
  );
}

export function OpenAgain({ round: { number }, how }: { round: RoundFragment; how: 'reopen' | 'annul' }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const run = async (fields: Fields): Promise<void> => {
    const input = {
      counselling: id,
      round: number,
      reason: fields.text('reason'),
      closesAt: instantIn(fields, 'closesAt')!,
    };
    await (how === 'reopen' ? ask(ReopenRoundDocument, { input }) : ask(AnnulRoundDocument, { input }));
  };
  return (
    <Action label={w[how]} title={w.ofRound(w[how], number)} isGrave run={run}>
      <Text>{w[`${how}What`]}</Text>
      {how === 'annul' && <Text>{w.annulAlso}</Text>}
      <ClosesField />
      <ReasonField />
    </Action>
  );
}
