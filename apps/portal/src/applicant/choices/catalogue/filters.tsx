import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { ListFilter, Search } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { v } from '../../../language/vocabulary.words';
import { publishedRounds, useCounselling } from '../../../public/counselling';
import { w } from '../choices.words';
import { isWithinReach, type Prospect } from '../use-prospects';

export const NO_FILTER = { search: '', institute: '', onlyWithinReach: false };

type Filter = typeof NO_FILTER;

export function passes({ institute, onlyWithinReach }: Filter): (prospect: Prospect) => boolean {
  return (each) =>
    (!institute || each.institute === institute) &&
    (!onlyWithinReach || each.chances.some((chance) => chance.ranksHidden || isWithinReach(chance)));
}

interface Props {
  readonly prospects: readonly Prospect[];
  readonly filter: Filter;
  readonly onChange: (filter: Filter) => void;
}

/** All but the search is folded away. The button counts the filters that are on, so that none hides programmes unseen. */
export function Filters({ prospects, filter, onChange }: Props): ReactNode {
  const hasRanks = publishedRounds(useCounselling()).length > 0;
  const [isOpen, setOpen] = useState(false);
  const inUse = [filter.institute, filter.onlyWithinReach].filter(Boolean).length;
  const institutes = useMemo(
    () =>
      [...new Map(prospects.map(({ institute, short }) => [institute, short.institute || institute]))]
        .sort((one, other) => one[1].localeCompare(other[1], 'en', { numeric: true }))
        .map(([name, short]) => (
          <option key={name} value={name}>
            {short}
          </option>
        )),
    [prospects],
  );
  return (
    <div className="finder">
      <TextInput
        type="search"
        aria-label={v.search}
        placeholder={v.searchHint}
        leftSection={<Search size={16} />}
        value={filter.search}
        onChange={({ target }) => onChange({ ...filter, search: target.value })}
      />
      <button className="unfold" aria-expanded={isOpen} data-on={inUse > 0} onClick={() => setOpen(!isOpen)}>
        <ListFilter size={16} />
        {w.filters} {inUse > 0 && `(${inUse})`}
      </button>
      {isOpen && (
        <NativeSelect
          aria-label={v.institute}
          value={filter.institute}
          onChange={({ target }) => onChange({ ...filter, institute: target.value })}
        >
          <option value="">{w.allInstitutes}</option>
          {institutes}
        </NativeSelect>
      )}
      {isOpen && hasRanks && (
        <Checkbox
          py={6}
          label={w.withinReach}
          checked={filter.onlyWithinReach}
          onChange={({ target }) => onChange({ ...filter, onlyWithinReach: target.checked })}
        />
      )}
    </div>
  );
}
