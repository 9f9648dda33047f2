import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { rulesAbout, withValue } from './column-rules';
import { meaningsIn, type Names, valueInWords } from './meanings';
import { w } from './summary.words';
import type { Column, Reading } from './upload';
import type { ChangeForm, UploadForm } from './upload-form';

export interface ColumnsProps {
  readonly reading: Reading;
  readonly names: Names;
  readonly form: UploadForm;
  readonly change: ChangeForm;
}

/** For a column of a few codes, such as categories: what each stands for. */
export function ColumnValues(props: ColumnsProps & { column: Column; meaning: string }): ReactNode {
  const { column, meaning, reading, names, form, change } = props;
  const [isOpen, setOpen] = useState(false);
  const said = new Map(
    rulesAbout(form.map, column, reading).flatMap(({ value, meaning }) =>
      value === undefined ? [] : [[value, meaning] as const],
    ),
  );
  const isCoded =
    /^(?:category|horizontal|tags)$/.test(meaning) ||
    (reading.kind === 'applicants' && /^(?:type|tag|category):/.test(meaning));
  const repeats =
    reading.kind === 'applicants' && meaning === 'ignored' && (column.allValues?.length ?? 0) <= reading.rows / 2;
  // The rows that she leaves out give no samples.
  const values = [...new Set([...(column.allValues ?? []), ...said.keys()])].sort();
  if (values.length === 0 || !(isCoded || repeats || said.size > 0)) return null;

  const claims = meaningsIn(reading, names).filter((one) => /^(?:type|tag):[^*]*$/.test(one));
  const meanings = meaning === 'category' ? names.categories.map((name) => `category:${name}`) : [...claims, 'nothing'];
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{said.size > 0 ? w.valuesSaid(said.size) : w.values}</summary>
      <div className="column-values">
        {isOpen &&
          values.map((value) => (
            <NativeSelect
              key={value}
              label={w.means(value)}
              data={[...new Set(['', ...meanings, 'skipped', said.get(value) ?? ''])].map((one) => ({
                value: one,
                label: one ? valueInWords(one) : w.asWritten,
              }))}
              value={said.get(value) ?? ''}
              onChange={({ target }) => change({ map: withValue(form.map, column, reading, value, target.value) })}
            />
          ))}
      </div>
    </details>
  );
}
