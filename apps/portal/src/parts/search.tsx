import { type Searchable, searchProgrammes } from '@avantan/search';
import { TextInput } from '@mantine/core';
import { Search } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { v } from '../language/vocabulary.words';

const SMALL_WORDS = ['of', 'and', 'the', 'for'];

/** What a search looks through. It has the institute's initials too, since nobody spells out "IIT". */
export function searchText(id: string, institute: string, title: string | null): string {
  const initials = [institute, title ?? ''].map((name) =>
    name
      .toLowerCase()
      .split(/[^\p{L}]+/u)
      .map((word) => (SMALL_WORDS.includes(word) ? '' : word.slice(0, 1)))
      .join(''),
  );
  return `${id} ${institute} ${title ?? ''} ${initials.join(' ')}`.toLowerCase();
}

/** Each word of the search must begin a word of the text. */
export function matcher(search: string): (text: string) => boolean {
  const wanted = search.toLowerCase().split(/\s+/).filter(Boolean);
  const patterns = wanted.map((word) => new RegExp(`(?:^|[^a-z])${word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`));
  return (text) => patterns.every((pattern) => pattern.test(text));
}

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
