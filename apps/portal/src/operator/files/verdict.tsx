import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Action } from '../../parts/action';
import { Notice } from '../../parts/notice';
import { w } from './files.words';
import { ImportProgress } from './import-progress';
import type { Offer } from './map-rules';
import { Messages } from './messages';
import { changesAnything, type Totals, type UploadAnswer } from './upload';

interface Props {
  readonly answer: UploadAnswer;
  readonly step: 'checked' | 'applying' | 'applied';
  readonly onApply: () => Promise<unknown>;
  readonly onOffer: (offer: Offer) => void;
}

/** Files that seat nobody can still be applied, since the ranks may come later, but never as if all were well. */
export function Verdict({ answer, step, onApply, onOffer }: Props): ReactNode {
  const { totals, warnings } = answer;
  const alarm = alarmAt(totals);
  const isSound = !alarm && warnings.length === 0;
  const canApply = step !== 'applied' && changesAnything(answer);
  const state = step === 'applied' ? w.applied : !canApply ? w.nothingNew : isSound ? w.sound : w.notYet;
  return (
    <Stack gap="xs">
      {alarm && <Notice tone="bad" title={alarm} />}
      {warnings.length > 0 && (
        <Notice tone="warning" title={w.warnings(warnings.length)}>
          <Messages lines={warnings} onOffer={onOffer} />
        </Notice>
      )}
      <Notice tone={step === 'applied' && isSound ? 'good' : 'info'} title={state}>
        {canApply && (
          <Group>
            <Action
              label={w.apply}
              title={w.applyTitle}
              button={isSound ? { variant: 'filled' } : undefined}
              run={async () => void (await onApply())}
            >
              {!isSound && <Notice tone="warning" title={alarm ?? w.warnings(warnings.length)} />}
              <Text>{w.applyWhat}</Text>
              {step === 'applying' && <ImportProgress last="STORING" />}
            </Action>
          </Group>
        )}
      </Notice>
    </Stack>
  );
}

function alarmAt({ applicants, eligible, meritLists }: Totals): string | undefined {
  if (applicants === null) return undefined;
  if (!eligible && !meritLists.first.some((list) => list.applicants)) return w.nobodyRanked(applicants);
  return eligible !== null && eligible < applicants / 2 ? w.fewEligible(eligible, applicants) : undefined;
}
