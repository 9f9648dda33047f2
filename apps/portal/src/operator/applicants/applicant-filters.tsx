import { NativeSelect, TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Stage } from '../../api/generated';
import { InstituteField } from '../../desk/institute-field';
import { v } from '../../language/vocabulary.words';
import { useCounselling } from '../../public/counselling';
import './applicant-filters.css';
import { w } from './list.words';
import { STAGE_TONES } from './stage-tag';
import { w as status } from './status.words';

export interface Filters {
  readonly search?: string;
  readonly stage?: Stage;
  readonly category?: string;
  readonly institute?: string;
}

export function ApplicantFilters(props: { filters: Filters; onChange: (filters: Filters) => void }): ReactNode {
  const { categories } = useCounselling();
  const field = (name: keyof Filters): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: props.filters[name] ?? '',
    onChange: ({ target }) => props.onChange({ ...props.filters, [name]: target.value || undefined }),
  });
  const all = { value: '', label: v.all };
  const stages = (Object.keys(STAGE_TONES) as Stage[]).map((value) => ({ value, label: status[value] }));
  return (
    <div className="applicant-filters">
      <TextInput
        type="search"
        label={v.search}
        placeholder={w.searchHint}
        leftSection={<Search size={16} />}
        autoComplete="off"
        maxLength={100}
        {...field('search')}
      />
      <NativeSelect label={w.stage} data={[all, ...stages]} {...field('stage')} />
      <NativeSelect label={v.category} data={[all, 'OPEN', ...categories]} {...field('category')} />
      <InstituteField
        value={props.filters.institute}
        onChange={(institute) => props.onChange({ ...props.filters, institute })}
      />
    </div>
  );
}
