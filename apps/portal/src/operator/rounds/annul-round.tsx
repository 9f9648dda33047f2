import { Checkbox, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { AnnulRoundDocument, type Kept, type RoundFragment } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { AnnulmentPreview } from './annulment-preview';
import { w } from './annulment.words';
import { ClosesField, reopeningIn } from './schedule-fields';

export function AnnulRound({ round }: { round: RoundFragment }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const [isPossible, setPossible] = useState(false);
  const annul = async (fields: Fields): Promise<void> => {
    const input = { counselling: id, round: round.number, ...reopeningIn(fields) };
    await ask(AnnulRoundDocument, { input, keep: fields.all('keep') as Kept[] });
  };
  return (
    <Action label={w.annul} title={`${w.annul}: ${roundName(round)}`} isGrave isWide isReady={isPossible} run={annul}>
      <Text>{round.kind === 'MOCK' ? w.ofMock : w.what}</Text>
      <Text>{w.also}</Text>
      <Scope round={round} onPossible={setPossible} />
      <ClosesField />
      <ReasonField />
    </Action>
  );
}

function Scope({ round, onPossible }: { round: RoundFragment; onPossible: (isPossible: boolean) => void }): ReactNode {
  const [keep, setKeep] = useState<Kept[]>([]);
  return (
    <>
      <Checkbox.Group label={w.keep} value={keep} onChange={setKeep}>
        <Stack gap="xs" mt={4}>
          {(round.kind === 'MOCK' ? (['WITHDRAWALS'] as const) : (['WITHDRAWALS', 'LOCKS'] as const)).map((kept) => (
            <Checkbox key={kept} name="keep" value={kept} label={w[kept]} description={w[`else${kept}`]} />
          ))}
        </Stack>
      </Checkbox.Group>
      <AnnulmentPreview round={round.number} keep={keep} onPossible={onPossible} />
    </>
  );
}
