import { type Searchable, searchProgrammes } from '@avantan/search';
import { TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { v } from '../language/vocabulary.words';

/** The matches, best first, as the API would give them. They follow her typing, and never hold it up. Keep `items` the same array. */
export function useProgrammeSearch<T extends Searchable>(items: readonly T[], text: string): readonly T[] {
  const search = useDeferredValue(text);
  return useMemo(() => searchProgrammes(items, search), [items, search]);
}

export function SearchInput({ value, onChange }: { value: string; onChange: (value: string) => void }): ReactNode {
  return (
    <TextInput
      type="search"
      label={v.search}
      placeholder={v.searchHint}
      leftSection={<Search size={16} />}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
