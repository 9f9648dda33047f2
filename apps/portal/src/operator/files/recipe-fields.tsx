import { Button, Checkbox, Group, NativeSelect, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { w } from './recipe.words';
import type { UploadForm } from './upload';
import { AS_IT_IS, columnIn } from './use-upload-form';

type Texts = UploadForm['texts'];

interface Props {
  readonly texts: Texts;
  /** Gets only the fields that change. */
  readonly onChange: (texts: Texts) => void;
}

const SEAT_FORMS = {
  split: {},
  reserve: { pwd: 'reserve' },
  separate: { pwd: 'separate' },
  totals: { vertical: 'SC=15,ST=7.5,OBC=27,EWS=10', horizontal: 'PwD=4,PwD/blind=1,PwD/deaf=1', rounding: 'carry' },
};

export function SeatsRecipe(props: Props): ReactNode {
  const { texts, onChange } = props;
  const forms = Object.keys(SEAT_FORMS) as (keyof typeof SEAT_FORMS)[];
  return (
    <Stack gap="xs" className="recipe">
      <NativeSelect
        label={w.seatsForm}
        description={w.seatsFormHow}
        data={forms.map((value) => ({ value, label: w[value] }))}
        value={texts.rounding ? 'totals' : (texts.pwd ?? 'split')}
        onChange={({ target }) => onChange({ ...AS_IT_IS.seats, ...SEAT_FORMS[forms[target.selectedIndex]!] })}
      />
      {texts.rounding && (
        <>
          <TextInput label={w.vertical} description={w.verticalHow} {...bound('vertical', props)} />
          <TextInput label={w.horizontal} description={w.horizontalHow} {...bound('horizontal', props)} />
          <NativeSelect
            label={w.rounding}
            data={(['carry', 'down'] as const).map((value) => ({ value, label: w[value] }))}
            {...bound('rounding', props)}
          />
        </>
      )}
    </Stack>
  );
}

export function RollRecipe(props: Props): ReactNode {
  const { texts, onChange } = props;
  const by = [texts.by ?? []].flat();
  return (
    <Stack gap="xs" className="recipe">
      <Checkbox
        label={w.hasMarks}
        checked={by.length > 0}
        onChange={({ target }) => onChange(target.checked ? { by: [''] } : AS_IT_IS.applicants)}
      />
      {by.map((text, at) => (
        <Criterion key={at} text={text} at={at} onChange={(now) => onChange({ by: by.with(at, now) })} />
      ))}
      {by.length > 0 && (
        <>
          <Group>
            <Button variant="default" onClick={() => onChange({ by: [...by, ''] })}>
              {w.addTieBreaker}
            </Button>
          </Group>
          <TextInput label={w.tieSeed} description={w.tieSeedHow} {...bound('tieSeed', props)} />
          <TextInput label={w.list} description={w.listHow} {...bound('list', props)} />
          <NativeSelect
            label={w.dates}
            data={[{ value: '', label: w.datesShow }, ...ORDERS.map((value) => ({ value, label: w[value] }))]}
            {...bound('dates', props)}
          />
        </>
      )}
    </Stack>
  );
}

const ORDERS = ['dmy', 'mdy'] as const;

function Criterion({ text, at, onChange }: { text: string; at: number; onChange: (text: string) => void }): ReactNode {
  const column = columnIn(text);
  const order = text.slice(column.length);
  return (
    <div className="criterion">
      <TextInput
        label={at === 0 ? w.score : w.tieBreaker(at)}
        description={at === 0 && w.scoreHow}
        value={column}
        onChange={({ target }) => onChange(target.value + order)}
      />
      <NativeSelect
        aria-label={w.orderOf(at === 0 ? w.score : w.tieBreaker(at))}
        data={[
          { value: '', label: w.usualOrder },
          { value: ':desc', label: w.highest },
          { value: ':asc', label: w.lowest },
        ]}
        value={order}
        onChange={({ target }) => onChange(column + target.value)}
      />
    </div>
  );
}

function bound(
  name: string,
  { texts, onChange }: Props,
): { value: string; onChange: (event: { target: { value: string } }) => void } {
  return { value: String(texts[name] ?? ''), onChange: ({ target }) => onChange({ [name]: target.value }) };
}
