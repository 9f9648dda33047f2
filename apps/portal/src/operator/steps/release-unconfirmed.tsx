import { Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { ReleaseUnconfirmedDocument } from '../../api/generated';
import { dateTime } from '../../language/format';
import { Action, type Fields } from '../../parts/action';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { currentRound, isOver, useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { atStake, seatsLost } from '../rounds/at-stake';
import { OnceShown } from '../rounds/once-shown';
import { StakesNotice } from '../rounds/stakes';
import { useLaggards } from '../rounds/use-laggards';
import { stepsToRelease } from './steps-in';
import { w } from './steps.words';

export function ReleaseUnconfirmed(): ReactNode {
  const { id: counselling } = useCounselling();
  const { ask } = useApi();
  const [isCounted, setCounted] = useState(false);
  const [released, setReleased] = useState<{ forfeited: number; declined: number }>();
  const release = async ({ text }: Fields): Promise<void> =>
    setReleased(
      (await ask(ReleaseUnconfirmedDocument, { input: { counselling, reason: text('reason') } })).releaseUnconfirmed,
    );
  return (
    <Section title={w.afterLast} lead={w.afterLastLead}>
      <Group>
        <Action label={w.release} title={w.releaseTitle} isGrave isReady={isCounted} run={release}>
          <Deadline />
          <Text>{w.releaseWhat}</Text>
          <Cost onCounted={setCounted} />
          <ReasonField shownTo="applicant" />
        </Action>
      </Group>
      {released && <Notice tone="good" title={w.released(released.forfeited, released.declined)} />}
    </Section>
  );
}

/** What applicants' own pages tell them. A release does not wait for it. */
function Deadline(): ReactNode {
  const counselling = useCounselling();
  const round = currentRound(counselling);
  if (round)
    return (
      <Notice tone="bad" title={w.toldUntil(dateTime(round.closesAt))}>
        {w.doesNotWait(roundName(round))}
      </Notice>
    );
  return (
    <Notice tone={isOver(counselling) ? 'warning' : 'bad'} title={w.toldNothing}>
      {isOver(counselling) ? w.ownDeadline : w.roundsToCome}
    </Notice>
  );
}

function Cost({ onCounted }: { onCounted: (isCounted: boolean) => void }): ReactNode {
  return (
    <Loaded query={useLaggards(['STEP'])}>
      {({ laggards, terms }) => {
        const stakes = atStake(laggards, { steps: stepsToRelease(terms) });
        if (seatsLost(stakes) === 0) return <Notice tone="info" title={w.nothingToRelease} />;
        return (
          <>
            <StakesNotice stakes={stakes} />
            <OnceShown onChange={onCounted} />
          </>
        );
      }}
    </Loaded>
  );
}
