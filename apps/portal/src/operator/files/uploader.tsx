import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { type ReactNode, useRef } from 'react';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useLeaveGuard } from '../profile/use-leave-guard';
import { Columns } from './columns';
import { FileField } from './file-field';
import { w } from './files.words';
import { ImportProgress } from './import-progress';
import type { Offer } from './map-rules';
import { Messages, Warnings } from './messages';
import { RollRecipe } from './roll-recipe';
import { SeatsRecipe } from './seats-recipe';
import { TieLottery } from './tie-lottery';
import { changesAnything, refusalIn } from './upload';
import { UploadChanges } from './upload-changes';
import { changeFor, type Kind } from './upload-form';
import { UploadTotals } from './upload-totals';
import { useUpload } from './use-upload';
import { Verdict } from './verdict';

/** From her files to the counselling: how they were read, what they add up to, and only then a button to apply them. */
export function Uploader({ kinds }: { kinds: readonly Kind[] }): ReactNode {
  const { tieSeed } = useCounselling().policy;
  const { form, change, readings, names, check, checkNow, apply } = useUpload();
  const mapField = useRef<HTMLTextAreaElement>(null);
  const onOffer = (offer: Offer): void => {
    change(changeFor(offer, form));
    if (offer.isComplete) return;
    mapField.current!.closest('details')!.open = true;
    mapField.current!.focus();
  };
  const offers = { onOffer, candidates: { readings, categories: names.categories } };
  const answer = apply.data ?? check.data;
  const refusal = refusalIn(check.error);
  const hasFiles = Object.values(form.files).some(Boolean);
  useLeaveGuard(hasFiles && !apply.data && (!answer || changesAnything(answer)) && w.leave);

  return (
    <>
      {kinds.map((kind) => {
        const reading = readings.find((one) => one.kind === kind);
        return (
          <Section key={kind}>
            <FileField kind={kind} onPick={(file) => change({ files: { ...form.files, [kind]: file } })} />
            {kind === 'seats' && form.files.seats && <SeatsRecipe form={form} change={change} />}
            {reading && <Columns reading={reading} names={names} form={form} change={change} />}
            {kind === 'applicants' && reading && <RollRecipe form={form} reading={reading} change={change} />}
          </Section>
        );
      })}
      {hasFiles && (
        <Stack gap="xs" className="outcome" data-awaited={!answer && !check.error}>
          <details>
            <summary>{w.map}</summary>
            <Textarea
              ref={mapField}
              aria-label={w.map}
              description={w.mapHow}
              rows={Math.min(10, form.map.split('\n').length + 1)}
              spellCheck={false}
              autoCapitalize="none"
              value={form.map}
              onChange={({ target }) => change({ map: target.value })}
            />
          </details>
          <Group>
            <Button variant={answer || refusal ? 'default' : 'filled'} loading={check.isPending} onClick={checkNow}>
              {w.check}
            </Button>
          </Group>
          {check.isPending && <ImportProgress last="CHECKING" />}
          {refusal ? (
            <>
              <Notice tone="bad" title={w.refused}>
                <Messages lines={refusal.problems} {...offers} />
              </Notice>
              {!tieSeed && refusal.problems.some((line) => line.endsWith('give a tie seed.')) && <TieLottery />}
              <Warnings lines={refusal.warnings} {...offers} />
              <Text size="sm">{w.pickAgain}</Text>
            </>
          ) : (
            <FailureNotice error={check.error} />
          )}
        </Stack>
      )}
      {answer && (
        <Verdict
          answer={answer}
          step={apply.data ? 'applied' : apply.isPending ? 'applying' : 'checked'}
          onApply={() => apply.mutateAsync()}
          warnings={<Warnings lines={answer.warnings} {...offers} />}
        >
          <UploadTotals totals={answer.totals} people={form.files.applicants && answer.people} />
          {changesAnything(answer) && <UploadChanges answer={answer} />}
        </Verdict>
      )}
    </>
  );
}
