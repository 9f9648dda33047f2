import './files.css';
import { Button, Group, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Fragment, type ReactNode, useRef } from 'react';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './files.words';
import { ImportProgress } from './import-progress';
import { type Offer, rulesIn } from './map-rules';
import { Readings } from './readings';
import { RollRecipe, SeatsRecipe } from './recipe-fields';
import { Refusal } from './refusal';
import { changesAnything, upload, type UploadForm } from './upload';
import { UploadChanges } from './upload-changes';
import { UploadTotals } from './upload-totals';
import { asSent, isReady, useUploadForm } from './use-upload-form';
import { Verdict } from './verdict';

const FILES = [
  [
    'seats',
    'programme, category, seats',
    'institute, title, pool, requires, only_for, merit_list, try_order, reserve:PwD',
    SeatsRecipe,
  ],
  ['applicants', 'applicant, rank', 'category, horizontal, tags', RollRecipe],
  ['ranks', 'applicant, merit_list, rank', '', undefined],
  ['choices', 'applicant, preference, programme', 'category', undefined],
] as const;

export function FilesPage(): ReactNode {
  const { id } = useCounselling();
  const token = useApi().session?.token;
  const check = useMutation({ mutationFn: (form: UploadForm) => upload(id, 'check', asSent(form), token) });
  const apply = useMutation({ mutationFn: (form: UploadForm) => upload(id, 'import', asSent(form), token) });
  const [form, change] = useUploadForm(() => [check, apply].forEach(({ reset }) => reset()));
  const mapField = useRef<HTMLTextAreaElement>(null);

  const pick = (name: string, file: File | undefined): void => void change({ files: { [name]: file } });
  // A browser reports no change when the same file is chosen again, and then refuses to read it if it was edited.
  const forget = ({ currentTarget: input }: React.MouseEvent<HTMLInputElement>): void => {
    input.value = '';
    pick(input.name, undefined);
  };
  const map = String(form.texts.map ?? '');
  const takeOffer = ({ rules, isComplete }: Offer): void => {
    const changed = change({ texts: { map: [...new Set([...rulesIn(map), ...rules])].join('\n') } });
    mapField.current?.focus();
    if (isComplete) check.mutate(changed);
  };
  const answer = apply.data ?? check.data;

  return (
    <Page title={w.title} lead={w.lead}>
      <Section>
        {FILES.map(([name, needed, others, Recipe]) => (
          <Fragment key={name}>
            <TextInput
              type="file"
              name={name}
              label={w[name]}
              description={w.columns(needed, others)}
              onClick={forget}
              onChange={({ target }) => pick(name, target.files?.[0])}
            />
            {Recipe && form.files[name] && <Recipe texts={form.texts} onChange={(texts) => change({ texts })} />}
          </Fragment>
        ))}
        <Textarea
          ref={mapField}
          label={w.map}
          description={w.mapHow}
          rows={Math.min(10, map.split('\n').length + 1)}
          spellCheck={false}
          autoCapitalize="none"
          value={map}
          onChange={({ target }) => change({ texts: { map: target.value } })}
        />
        <Group>
          <Button disabled={!isReady(form)} loading={check.isPending} onClick={() => check.mutate(change({}))}>
            {w.check}
          </Button>
        </Group>
        {check.isPending && <ImportProgress last="CHECKING" />}
      </Section>
      {check.error && <Refusal error={check.error} onOffer={takeOffer} />}
      {answer && (
        <>
          <Verdict
            answer={answer}
            step={apply.data ? 'applied' : apply.isPending ? 'applying' : 'checked'}
            onApply={() => apply.mutateAsync(form)}
            onOffer={takeOffer}
          >
            {changesAnything(answer) && <UploadChanges answer={answer} />}
          </Verdict>
          <UploadTotals totals={answer.totals} />
          <Readings readings={answer.readings} />
        </>
      )}
    </Page>
  );
}
