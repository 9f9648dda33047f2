import { Button, CloseButton, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { stepName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { FailureNotice } from '../parts/failure-notice';
import { Notice } from '../parts/notice';
import { w } from './acts.words';
import type { Outcome } from './in-batches';
import type { Person } from './person';
import { runsOf } from './runs';
import { type Act, namesOf, StepAct } from './step-act';

interface Props {
  /** Those that she can act on. */
  readonly steps: readonly string[];
  /** The one that she is looking at. */
  readonly likely?: string;
  readonly selected: readonly Person[];
  readonly onChange: (people: readonly Person[]) => void;
}

interface Report extends Outcome<Person> {
  readonly act: Act;
  readonly step: string;
}

/** Acts on the selection, and says what came of it. Whoever it did not reach stays selected. */
export function BulkBar({ steps, likely, selected, onChange }: Props): ReactNode {
  const [chosen, setChosen] = useState(likely);
  const [report, setReport] = useState<Report>();
  const step = steps.find((each) => each === chosen) ?? steps[0];
  if (!step || (selected.length === 0 && !report)) return null;
  const finish = (act: Act, outcome: Outcome<Person>): void => {
    setReport({ ...outcome, act, step });
    onChange([...outcome.failed.flatMap(({ items }) => items), ...outcome.untried]);
  };

  return (
    <Stack gap="xs" className="bulk-bar" role="region" aria-label={w.selection}>
      {report && (
        <Group wrap="nowrap" align="start" gap={4}>
          <BulkReport {...report} />
          <CloseButton aria-label={v.close} onClick={() => setReport(undefined)} />
        </Group>
      )}
      {selected.length > 0 && (
        <Group gap="xs" justify="space-between">
          <Group gap="xs">
            <Text fw={600}>{w.selected(selected.length)}</Text>
            <Button variant="subtle" size="xs" onClick={() => onChange([])}>
              {w.clear}
            </Button>
          </Group>
          <Group gap={6}>
            {steps.length > 1 && (
              <NativeSelect
                size="sm"
                aria-label={w.step}
                data={steps.map((value) => ({ value, label: stepName(value) }))}
                value={step}
                onChange={({ target }) => setChosen(target.value)}
              />
            )}
            {(['confirm', 'query', 'undo'] as const).map((act) => (
              <StepAct
                key={act}
                act={act}
                step={step}
                people={selected}
                button={{ px: 12, variant: act === 'confirm' ? 'filled' : 'default' }}
                onDone={(outcome) => finish(act, outcome)}
              />
            ))}
          </Group>
        </Group>
      )}
    </Stack>
  );
}

function BulkReport({ act, step, changed, unchanged, failed, untried }: Report): ReactNode {
  const left = failed.reduce((sum, { items }) => sum + items.length, untried.length);
  return (
    <Stack gap="xs" className="bulk-report" tabIndex={0}>
      <Notice tone={left > 0 ? 'warning' : 'good'} title={w[`${act}Done`](stepName(step), changed)}>
        {[unchanged > 0 && w.unchanged(unchanged), left > 0 && w.left(left)].filter(Boolean).join(' ')}
      </Notice>
      {runsOf(failed, ({ error }) => error.message).map((alike, index) => (
        <div key={index}>
          <Text size="sm">{namesOf(alike.flatMap(({ items }) => items))}</Text>
          <FailureNotice error={alike[0].error} />
        </div>
      ))}
      {untried.length > 0 && <Text size="sm">{w.untried(namesOf(untried))}</Text>}
    </Stack>
  );
}
