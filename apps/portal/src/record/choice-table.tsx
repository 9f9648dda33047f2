import type { ReactNode } from 'react';
import type { ApplicationFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { Loaded } from '../parts/loaded';
import { Named } from '../parts/programme-name';
import { useProgrammes } from '../public/use-programmes';
import { w } from './record.words';

export function ChoiceTable({ choices }: { choices: ApplicationFragment['choices'] }): ReactNode {
  const hasCategories = choices.some(({ category }) => category);
  return (
    <Loaded query={useProgrammes()}>
      {({ named }) => (
        <DataTable
          label={w.choices(choices.length)}
          head={[w.place, v.programme, ...(hasCategories ? [v.category] : [])]}
          rows={choices.map(({ programme, category }, index) => [
            index + 1,
            <Named key="name" programme={named(programme)} />,
            ...(hasCategories ? [category ?? w.anyCategory] : []),
          ])}
        />
      )}
    </Loaded>
  );
}
