import { Select } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { v } from '../language/vocabulary.words';
import { FailureNotice } from '../parts/failure-notice';
import { useProgrammeSearch } from '../parts/search';
import { useProgrammes } from '../public/use-programmes';
import { w } from './desk.words';

interface Props {
  readonly value: string | undefined;
  readonly onChange: (institute: string | undefined) => void;
  readonly isRequired?: boolean;
}

/** Searched and not only scrolled, since a hundred names can begin with the same words. */
export function InstituteField({ value, onChange, isRequired }: Props): ReactNode {
  const { data, error, refetch } = useProgrammes();
  const [text, setText] = useState('');
  const programmes = useMemo(() => data?.all ?? [], [data]);
  const matches = useProgrammeSearch(programmes, text === value ? '' : text);
  const institutesOf = (some: typeof programmes): string[] => [...new Set(some.map(({ institute }) => institute))];
  if (!data && error) return <FailureNotice error={error} onRetry={() => void refetch()} />;
  return (
    <Select
      size="md"
      label={v.institute}
      placeholder={isRequired ? w.findInstitute : w.allInstitutes}
      required={isRequired}
      searchable
      clearable={!isRequired}
      clearButtonProps={{ 'aria-label': w.allInstitutes }}
      allowDeselect={false}
      selectFirstOptionOnChange
      comboboxProps={{ shadow: 'lg' }}
      withScrollArea={false}
      classNames={{ dropdown: 'institute-options' }}
      nothingFoundMessage={data ? v.nothingMatches : v.loading}
      data={institutesOf(programmes)}
      filter={() => institutesOf(matches).map((name) => ({ value: name, label: name }))}
      value={value ?? null}
      onSearchChange={setText}
      onChange={(name) => onChange(name ?? undefined)}
    />
  );
}
