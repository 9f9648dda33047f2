import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { number } from '../../language/format';
import { claimInWords } from './meanings';
import { w } from './recipe.words';
import { type ChangeForm, type Share, type UploadForm, USUAL_SHARES } from './upload-form';

const FORMS = {
  split: {},
  totals: { shares: USUAL_SHARES },
  reserve: { pwd: 'reserve' },
  separate: { pwd: 'separate' },
};

export function SeatsRecipe({ form: { pwd, shares }, change }: { form: UploadForm; change: ChangeForm }): ReactNode {
  const forms = Object.keys(FORMS) as (keyof typeof FORMS)[];
  const reserved = shares?.vertical.reduce((sum, { percent }) => sum + Number(percent), 0) ?? 0;
  return (
    <Stack gap="sm">
      <NativeSelect
        label={w.seatsForm}
        data={forms.map((value) => ({ value, label: w[value] }))}
        value={shares ? 'totals' : (pwd ?? 'split')}
        onChange={({ target }) => change({ pwd: undefined, shares: undefined, ...FORMS[forms[target.selectedIndex]!] })}
      />
      {shares && (
        <Stack className="recipe">
          {(['vertical', 'horizontal'] as const).map((side) => (
            <ShareFields
              key={side}
              side={side}
              lead={side === 'vertical' ? w.verticalHow(number(100 - reserved)) : w.horizontalHow}
              shares={shares[side]}
              onChange={(now) => change({ shares: { ...shares, [side]: now } })}
            />
          ))}
          <NativeSelect
            label={w.rounding}
            description={w.roundingHow}
            data={(['carry', 'down'] as const).map((value) => ({ value, label: w[value] }))}
            value={shares.rounding}
            onChange={({ target }) => change({ shares: { ...shares, rounding: target.value } })}
          />
        </Stack>
      )}
    </Stack>
  );
}

interface Props {
  readonly side: 'vertical' | 'horizontal';
  readonly lead: string;
  readonly shares: readonly Share[];
  readonly onChange: (shares: readonly Share[]) => void;
}

function ShareFields({ side, lead, shares, onChange }: Props): ReactNode {
  const set = (at: number, change: Partial<Share>): void => onChange(shares.with(at, { ...shares[at]!, ...change }));
  return (
    <Stack gap="xs" role="group" aria-label={w[side]}>
      <div>
        <Text fw={600}>{w[side]}</Text>
        <Text size="sm" c="dimmed">
          {lead}
        </Text>
      </div>
      <div className="shares">
        {shares.map(({ name, percent }, at) => (
          <Stack key={at} gap={4}>
            {at >= USUAL_SHARES[side].length && (
              <TextInput label={w.shareName} value={name} onChange={({ target }) => set(at, { name: target.value })} />
            )}
            <TextInput
              type="number"
              label={`${claimInWords(name)} %`}
              min={0}
              max={100}
              step="any"
              placeholder="0"
              value={percent}
              onChange={({ target }) => set(at, { percent: target.value })}
            />
          </Stack>
        ))}
      </div>
      <Group>
        <Button variant="default" size="compact-md" onClick={() => onChange([...shares, { name: '', percent: '' }])}>
          {side === 'vertical' ? w.addCategory : w.addReserve}
        </Button>
      </Group>
    </Stack>
  );
}
