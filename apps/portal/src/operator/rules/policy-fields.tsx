import { NativeSelect, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Silence } from '../../api/generated';
import type { Fields } from '../../parts/action';
import type { Counselling } from '../../public/counselling';
import { w } from '../../rules/settings.words';

type Policy = Counselling['policy'];

/** A rule that is fixed is sent as it is, unseen. */
export function PolicyFields({ policy, isFixed }: { policy: Policy; isFixed: boolean }): ReactNode {
  const options = (...values: (Silence | `${boolean}`)[]): { value: string; label: string }[] =>
    values.map((value) => ({ value, label: w[value] }));
  return (
    <>
      <Stack display={isFixed ? 'none' : undefined}>
        <NativeSelect
          name="silence"
          label={w.silence}
          defaultValue={policy.silence}
          data={options('FORFEIT', 'FLOAT')}
        />
        <NativeSelect
          name="edits"
          label={w.edits}
          defaultValue={String(policy.editsBetweenRounds)}
          data={options('false', 'true')}
        />
      </Stack>
      <TextInput
        readOnly={isFixed && !!policy.tieSeed}
        name="tieSeed"
        label={w.tieSeed}
        description={w.tieSeedHint}
        defaultValue={policy.tieSeed ?? ''}
        required={!!policy.tieSeed}
      />
      <TextInput
        type="number"
        name="hideRanksBelow"
        label={w.hideRanks}
        description={w.hideRanksHint}
        min={0}
        max={1_000_000}
        defaultValue={policy.hideRanksBelow || ''}
      />
    </>
  );
}

export function policyIn({ text }: Fields): Policy {
  return {
    silence: text('silence') as Silence,
    editsBetweenRounds: text('edits') === 'true',
    tieSeed: text('tieSeed') || null,
    hideRanksBelow: Number(text('hideRanksBelow')),
  };
}
