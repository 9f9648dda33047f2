import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RoundFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { roundName } from './round-name';

interface Props {
  readonly rounds: readonly RoundFragment[];
  readonly value: number;
  readonly onChange: (round: number) => void;
}

export function RoundSelect({ rounds, value, onChange }: Props): ReactNode {
  const data = rounds.map((round) => ({ value: String(round.number), label: roundName(round) }));
  return (
    <NativeSelect
      label={v.whichRound}
      data={data}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
    />
  );
}
