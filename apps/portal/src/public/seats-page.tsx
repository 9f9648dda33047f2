import { Group } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { type ProgrammeSeatsFragment, SeatMatrixDocument } from '../api/generated';
import { allPages, type PageReader } from '../api/pages';
import { request } from '../api/request';
import { v } from '../language/vocabulary.words';
import { DownloadButton } from '../parts/download';
import { Empty } from '../parts/empty';
import { Page } from '../parts/page';
import { Paged } from '../parts/paged';
import { SearchInput } from '../parts/search';
import { useCounselling } from './counselling';
import { ProgrammeSeats } from './programme-seats';
import { w } from './public.words';
import { seatsFile } from './seats-file';

export default function SeatsPage(): ReactNode {
  const { id, horizontalTypes } = useCounselling();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 300);
  const reader =
    (first: number): PageReader<ProgrammeSeatsFragment> =>
    async (after) =>
      (await request(SeatMatrixDocument, { id, search, first, after })).counselling?.programmes;
  const file = async (): Promise<Blob> => seatsFile(await allPages(reader(200)), horizontalTypes);

  return (
    <Page title={w.seatMatrix} lead={w.seatsLead}>
      <SearchInput value={typed} onChange={setTyped} />
      <Paged
        queryKey={['seat matrix', id, search]}
        read={reader(16)}
        empty={search ? <Empty title={v.nothingMatches} hint={v.tryFewerWords} /> : <Empty title={w.noSeats} />}
      >
        {(programmes) => (
          <>
            <Group justify="end">
              <DownloadButton name={`${id}-seats.csv`} make={file}>
                {v.download}
              </DownloadButton>
            </Group>
            <div className="cards">
              {programmes.map((programme) => (
                <ProgrammeSeats key={programme.id} programme={programme} />
              ))}
            </div>
          </>
        )}
      </Paged>
    </Page>
  );
}
