import { Button, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { columnCalled, referenceTo } from './column-rules';
import { w } from './recipe.words';
import type { Reading } from './upload';
import { type Criterion, NO_CRITERION, usualOrderOf } from './upload-form';

interface Props {
  readonly label: string;
  readonly criterion: Criterion;
  readonly reading: Reading;
  readonly onChange: (criterion: Criterion) => void;
}

export function CriterionFields({ label, criterion, reading, onChange }: Props): ReactNode {
  const { terms, order } = criterion;
  const columns = reading.columns
    .filter(({ name }) => name !== '')
    .map((column) => ({ value: referenceTo(column, reading), label: column.name }));
  const pick = (at: number, column: string): void => {
    const usual = usualOrderOf(columnCalled(column, reading)?.name ?? '');
    const picked = at > 0 && column === '' ? terms.toSpliced(at, 1) : terms.with(at, { ...terms[at]!, column });
    onChange({ terms: picked, order: at === 0 ? usual : order });
  };
  return (
    <div className="criterion">
      {terms.map(({ column, weight }, at) => (
        <div key={at} className="term">
          <NativeSelect
            label={at === 0 ? label : w.plus}
            data={[
              { value: '', label: w.noColumn },
              ...columns,
              // One that only an earlier file had.
              ...(column && !columns.some(({ value }) => value === column) ? [column] : []),
            ]}
            value={column}
            onChange={({ target }) => pick(at, target.value)}
          />
          {terms.length > 1 && (
            <TextInput
              type="number"
              label={w.weight}
              min={0}
              step="any"
              placeholder="1"
              value={weight}
              onChange={({ target }) =>
                onChange({ ...criterion, terms: terms.with(at, { column, weight: target.value }) })
              }
            />
          )}
        </div>
      ))}
      <NativeSelect
        aria-label={w.orderOf(label)}
        data={(['desc', 'asc'] as const).map((value) => ({ value, label: w[value] }))}
        value={order}
        onChange={({ target }) => onChange({ ...criterion, order: target.value })}
      />
      <Button
        variant="subtle"
        size="compact-md"
        disabled={terms.at(-1)!.column === ''}
        onClick={() => onChange({ ...criterion, terms: [...terms, ...NO_CRITERION.terms] })}
      >
        {w.addTerm}
      </Button>
    </div>
  );
}
