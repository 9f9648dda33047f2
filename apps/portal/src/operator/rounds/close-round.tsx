import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { CloseRoundDocument, type RoundFragment } from '../../api/generated';
import { dateTime } from '../../language/format';
import { Action } from '../../parts/action';
import { Figures } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { w as list } from '../applicants/list.words';
import { atStake } from './at-stake';
import { OnceShown } from './once-shown';
import { w } from './rounds.words';
import { StakesNotice } from './stakes';
import { useLaggards } from './use-laggards';

const MATTERS = ['CHOICES', 'RESPONSE', 'STEP'] as const;

export function CloseRound({ round }: { round: RoundFragment }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const [isCounted, setCounted] = useState(false);
  const close = async (): Promise<void> =>
    void (await ask(CloseRoundDocument, { input: { counselling: id, round: round.number } }));
  return (
    <Action label={w.close} title={w.closeTitle(roundName(round))} isGrave isReady={isCounted} run={close}>
      <Text>{w.closeWhat(dateTime(round.closesAt))}</Text>
      {round.publish !== 'MANUAL' && <Notice tone="warning" title={w[`close${round.publish}`]} />}
      <Cost round={round} onCounted={setCounted} />
    </Action>
  );
}

function Cost({ round, onCounted }: { round: RoundFragment; onCounted: (isCounted: boolean) => void }): ReactNode {
  return (
    <Loaded query={useLaggards(MATTERS)}>
      {({ laggards, terms }) => (
        <>
          <Figures
            figures={MATTERS.flatMap((of) => (laggards[of]?.length ? [[list[of], laggards[of].length] as const] : []))}
          />
          <StakesNotice stakes={atStake(laggards, terms.rounds[round.number - 1]!.rules)} />
          <OnceShown onChange={onCounted} />
        </>
      )}
    </Loaded>
  );
}
