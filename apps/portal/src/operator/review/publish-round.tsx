import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { PublishRoundDocument, type RoundFragment } from '../../api/generated';
import { Action } from '../../parts/action';
import { Notice } from '../../parts/notice';
import { useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { Doubts } from './doubts';
import { w } from './review.words';

export function PublishRound({ round }: { round: RoundFragment }): ReactNode {
  const { id, profile } = useCounselling();
  const { ask } = useApi();
  const [areDoubtsShown, setDoubtsShown] = useState(false);
  const { seated, forfeited } = round.summary!;
  const publish = async (): Promise<void> =>
    void (await ask(PublishRoundDocument, { input: { counselling: id, round: round.number } }));
  return (
    <Action
      label={w.publish}
      title={w.publishTitle(roundName(round))}
      button={seated > 0 ? { variant: 'filled' } : undefined}
      isReady={areDoubtsShown}
      run={publish}
    >
      <Text>{round.kind === 'MOCK' ? w.publishMock(seated) : w.publishWhat(seated, forfeited)}</Text>
      {round.kind === 'FINAL' && <Notice tone="info" title={w.publishFinal} />}
      {!profile.listed && <Notice tone="warning" title={w.publishUnlisted} />}
      <Doubts round={round} onShown={setDoubtsShown} />
    </Action>
  );
}
