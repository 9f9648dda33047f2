import { Button, Checkbox, Group, NativeSelect, Stack, Text, TextInput, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCounselling } from '../../public/counselling';
import { CriterionFields } from './criterion-fields';
import { w } from './recipe.words';
import type { Reading } from './upload';
import { type ChangeForm, NO_CRITERION, type Ranking, type UploadForm } from './upload-form';

interface Props {
  readonly form: UploadForm;
  readonly reading: Reading;
  readonly change: ChangeForm;
}

export function RollRecipe({ form: { ranking }, reading, change }: Props): ReactNode {
  const { tieSeed } = useCounselling().policy;
  const set = (changes: Partial<Ranking>): void => change({ ranking: { ...ranking!, ...changes } });
  return (
    <Stack gap="xs">
      <Title order={2} size="h3">
        {w.merit}
      </Title>
      <Checkbox
        label={w.hasMarks}
        checked={!!ranking}
        onChange={({ target }) => change({ ranking: target.checked ? { criteria: [NO_CRITERION] } : undefined })}
      />
      {ranking && (
        <Stack className="recipe">
          <Text size="sm" c="dimmed">
            {w.meritHow}
          </Text>
          {ranking.criteria.map((criterion, at) => (
            <CriterionFields
              key={at}
              label={at === 0 ? w.score : w.tieBreaker(at)}
              criterion={criterion}
              reading={reading}
              onChange={(now) => set({ criteria: ranking.criteria.with(at, now) })}
            />
          ))}
          <Group>
            <Button variant="default" onClick={() => set({ criteria: [...ranking.criteria, NO_CRITERION] })}>
              {w.addTieBreaker}
            </Button>
          </Group>
          <details>
            <summary>{w.more}</summary>
            <Stack gap="xs" mt="xs">
              <TextInput
                label={w.list}
                description={w.listHow}
                value={ranking.list ?? ''}
                onChange={({ target }) => set({ list: target.value })}
              />
              <NativeSelect
                label={w.dates}
                data={[{ value: '', label: w.datesShow }, ...ORDERS.map((value) => ({ value, label: w[value] }))]}
                value={ranking.dates ?? ''}
                onChange={({ target }) => set({ dates: target.value })}
              />
              {tieSeed && (
                <Checkbox
                  label={w.drawsLots}
                  checked={!!ranking.drawsLots}
                  onChange={({ target }) => set({ drawsLots: target.checked })}
                />
              )}
            </Stack>
          </details>
        </Stack>
      )}
    </Stack>
  );
}

const ORDERS = ['dmy', 'mdy'] as const;
