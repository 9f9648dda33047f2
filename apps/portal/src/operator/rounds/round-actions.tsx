import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import {
  CancelRoundDocument,
  RescheduleRoundDocument,
  RetryRoundDocument,
  type RoundFragment,
} from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { Notice, ServerLines } from '../../parts/notice';
import { awaitsPublication, publishedRounds, useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { HeldBack } from '../review/doubts';
import { AnnulRound } from './annul-round';
import { CloseRound } from './close-round';
import { ReopenRound } from './reopen-round';
import { RoundWait } from './round-wait';
import { w } from './rounds.words';
import { ScheduleFields, scheduleIn } from './schedule-fields';

/** What can be done to a round in its state. */
export function RoundActions({ round }: { round: RoundFragment }): ReactNode {
  const counselling = useCounselling();
  const { ask } = useApi();
  const { number, state } = round;
  const input = { counselling: counselling.id, round: number };
  const titled = (act: string): string => `${act}: ${roundName(round)}`;
  const reschedule = async (fields: Fields): Promise<void> =>
    void (await ask(RescheduleRoundDocument, { input: { ...input, ...scheduleIn(fields, round) } }));
  return (
    <>
      {round.waiting && <RoundWait wait={round.waiting} />}
      {state === 'ALLOCATED' && <HeldBack round={round} />}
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
          <Action label={w.reschedule} title={titled(w.reschedule)} confirm={w.save} run={reschedule}>
            <ScheduleFields round={round} />
          </Action>
        )}
        {state === 'SCHEDULED' && round === counselling.rounds.at(-1) && (
          <Action
            label={w.cancel}
            title={titled(w.cancel)}
            isGrave
            run={async () => void (await ask(CancelRoundDocument, { input }))}
          >
            <Text>{w.cancelWhat}</Text>
          </Action>
        )}
        {state === 'OPEN' && <CloseRound round={round} />}
        {state === 'FAILED' && (
          <Action
            label={w.retry}
            title={titled(w.retry)}
            run={async () => void (await ask(RetryRoundDocument, { input }))}
          >
            <Text>{w.retryWhat}</Text>
          </Action>
        )}
        {(state === 'ALLOCATED' || state === 'FAILED') && <ReopenRound round={round} />}
        {round === publishedRounds(counselling).at(-1) && !awaitsPublication(counselling) && (
          <AnnulRound round={round} />
        )}
      </Group>
    </>
  );
}
