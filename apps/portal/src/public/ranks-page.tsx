import { NativeSelect } from '@mantine/core';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { typeName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { Empty } from '../parts/empty';
import { Loaded } from '../parts/loaded';
import { Notice } from '../parts/notice';
import { Page } from '../parts/page';
import { SearchInput } from '../parts/search';
import { publishedRounds, useCounselling } from './counselling';
import { w } from './public.words';
import { RankList } from './rank-list';
import type { RankFilter } from './rank-rows';
import { RoundSelect } from './round-select';
import { useProgrammes } from './use-programmes';
import { useSeatStatus } from './use-seat-status';

export default function RanksPage(): ReactNode {
  const counselling = useCounselling();
  const rounds = publishedRounds(counselling);
  const [chosen, setChosen] = useState<number>();
  const [typed, setTyped] = useState('');
  const [filter, setFilter] = useState<RankFilter>({ category: '', type: '' });
  const search = useDeferredValue(typed);
  const round = rounds.find(({ number }) => number === chosen) ?? rounds.at(-1);
  const status = useSeatStatus(round ? [round] : []);
  const programmes = useProgrammes();
  // A type that rows are only for has no ranks apart from those rows' own, so it would match nothing.
  const reserved = new Set(status.data?.[0]?.flatMap(({ reserves }) => reserves.map(({ type }) => type)));
  const types = counselling.horizontalTypes.filter((type) => reserved.has(type) || type === filter.type);

  if (!round)
    return (
      <Page title={w.ranks}>
        <Empty title={w.noRanks} hint={w.noRanksHint} />
      </Page>
    );
  return (
    <Page title={w.ranks} lead={w.ranksLead}>
      <div className="filters rank-filters">
        <SearchInput value={typed} onChange={setTyped} />
        <RoundSelect rounds={rounds} value={round.number} onChange={setChosen} />
        <NativeSelect
          label={v.category}
          data={[{ value: '', label: v.all }, 'OPEN', ...counselling.categories]}
          value={filter.category}
          onChange={({ target }) => setFilter({ ...filter, category: target.value })}
        />
        {types.length > 0 && (
          <NativeSelect
            label={w.type}
            data={[{ value: '', label: v.none }, ...types.map((value) => ({ value, label: typeName(value) }))]}
            value={filter.type}
            onChange={({ target }) => setFilter({ ...filter, type: target.value })}
          />
        )}
      </div>
      {round.kind === 'MOCK' && <Notice tone="info" title={w.mockRanks} />}
      <Loaded query={programmes}>
        {(names) => (
          <Loaded query={status}>
            {([statuses]) => (
              <RankList round={round} statuses={statuses!} programmes={names} search={search} filter={filter} />
            )}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
