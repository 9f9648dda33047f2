import { Button, Stack, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { v } from '../language/vocabulary.words';
import { Empty } from '../parts/empty';
import { FailureNotice } from '../parts/failure-notice';
import { Loaded } from '../parts/loaded';
import './desk.css';
import { w } from './desk.words';
import { HolderList } from './holder-list';
import { type Place, PlaceFields } from './place-fields';
import { StepCounts } from './step-counts';
import { type StepFilter, useHolders } from './use-holders';

/** Those who hold a seat now, and their steps: at one institute, or at all. */
export function Holders({ institute }: { institute?: string }): ReactNode {
  const [place, setPlace] = useState<Place>({ institute });
  const [stepFilter, setStepFilter] = useState<StepFilter>({});
  const [text, setText] = useState('');
  const [search] = useDebouncedValue(text.trim(), 300);
  const filter = { ...place, ...stepFilter, search: search || undefined };
  const query = useHolders(filter);
  const isFiltered = place.institute !== institute || !!(place.programme ?? filter.step ?? filter.search);

  if (query.data?.total === 0 && !isFiltered && !query.isPlaceholderData && !text)
    return <Empty title={w.noHolders} hint={w.noHoldersHint} />;
  return (
    <Stack>
      <div className="desk-fields">
        <PlaceFields place={place} onChange={setPlace} isInstituteFixed={institute !== undefined} />
        <TextInput
          type="search"
          label={v.search}
          placeholder={w.searchHint}
          leftSection={<Search size={16} />}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      <Loaded query={query}>
        {(found) => (
          <>
            <StepCounts steps={found.steps} filter={stepFilter} onChange={setStepFilter} />
            {/* What is on the screen is still the last filter's, so nothing can be selected from it. */}
            <Stack gap="sm" className="holders" inert={query.isPlaceholderData}>
              <HolderList key={JSON.stringify(filter)} filter={filter} found={found} />
              <FailureNotice error={query.error} onRetry={() => void query.refetch()} />
              {query.hasNextPage && (
                <Button variant="default" loading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
                  {v.showMore}
                </Button>
              )}
            </Stack>
          </>
        )}
      </Loaded>
    </Stack>
  );
}
