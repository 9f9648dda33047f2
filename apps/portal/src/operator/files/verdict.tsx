import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Action } from '../../parts/action';
import { Notice } from '../../parts/notice';
import { w } from './files.words';
import { ImportProgress } from './import-progress';
import { claimInWords } from './meanings';
import { changesAnything, isUnclaimed, type Totals, type UploadAnswer } from './upload';

interface Props {
  readonly answer: UploadAnswer;
  readonly step: 'checked' | 'applying' | 'applied';
  readonly onApply: () => Promise<unknown>;
  readonly warnings: ReactNode;
  /** What she should see before she comes to the button. */
  readonly children: ReactNode;
}

/** Files that seat nobody can still be applied, since the ranks may come later, but never as if all were well. */
export function Verdict({ answer, step, onApply, warnings, children }: Props): ReactNode {
  const { totals } = answer;
  const alarm = alarmAt(totals);
  const unclaimed = [...totals.categories.first, ...totals.types.first]
    .filter(isUnclaimed)
    .map(({ name }) => claimInWords(name));
  const vacancy = !alarm && unclaimed.length > 0 ? w.unclaimed(unclaimed.join(', ')) : undefined;
  const caution = alarm ?? (answer.warnings.length > 0 ? w.warnings(answer.warnings.length) : vacancy);
  const canApply = step !== 'applied' && changesAnything(answer);
  const state = step === 'applied' ? w.applied : !canApply ? w.nothingNew : caution ? w.notYet : w.sound;
  return (
    <>
      <Stack gap="xs">
        {alarm && <Notice tone="bad" title={alarm} />}
        {vacancy && <Notice tone="warning" title={vacancy} />}
        {warnings}
      </Stack>
      {children}
      <Notice tone={step === 'applied' && !alarm ? 'good' : 'info'} title={state} />
      {canApply && (
        <Group>
          <Action
            label={w.apply}
            title={w.applyTitle}
            button={alarm ? undefined : { variant: 'filled' }}
            run={async () => void (await onApply())}
          >
            {caution && <Notice tone="warning" title={caution} />}
            <Text>{w.applyWhat}</Text>
            {step === 'applying' && <ImportProgress last="STORING" />}
          </Action>
        </Group>
      )}
    </>
  );
}

function alarmAt({ applicants, eligible, meritLists }: Totals): string | undefined {
  if (applicants === null) return undefined;
  if (!eligible && !meritLists.first.some((list) => list.applicants)) return w.nobodyRanked(applicants);
  return eligible !== null && eligible < applicants / 2 ? w.fewEligible(eligible, applicants) : undefined;
}
