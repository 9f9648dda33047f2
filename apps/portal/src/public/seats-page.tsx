import { Group } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { type ProgrammeSeatsFragment, SeatMatrixDocument } from '../api/generated';
import { allPages, type PageReader } from '../api/pages';
import { request } from '../api/request';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { DownloadButton } from '../parts/download';
import { Empty } from '../parts/empty';
import { Page, Section } from '../parts/page';
import { Paged } from '../parts/paged';
import { Named } from '../parts/programme-name';
import { SearchInput } from '../parts/search';
import { useCounselling } from './counselling';
import { w } from './public.words';
import { rowTerms } from './row-terms';
import { seatsFile } from './seats-file';

type Pool = ProgrammeSeatsFragment['pools'][number];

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
        read={reader(15)}
        empty={search ? <Empty title={v.nothingMatches} hint={v.tryFewerWords} /> : <Empty title={w.noSeats} />}
      >
        {(programmes) => (
          <>
            <Group justify="end">
              <DownloadButton name={`${id}-seats.csv`} make={file}>
                {v.download}
              </DownloadButton>
            </Group>
            {programmes.map((programme) => (
              <ProgrammeSeats key={programme.id} programme={programme} />
            ))}
          </>
        )}
      </Paged>
    </Page>
  );
}

function ProgrammeSeats({ programme }: { programme: ProgrammeSeatsFragment }): ReactNode {
  const categories = [...new Set(programme.pools.flatMap((pool) => pool.categories.map(({ category }) => category)))];
  const rowsOf = (pool: Pool): ReactNode[][] => {
    const cells = categories.map((name) => pool.categories.find(({ category }) => category === name));
    const types = new Set(pool.categories.flatMap(({ reserves }) => reserves.map(({ type }) => type)));
    return [
      [<b key="pool">{pool.name || w.everyone}</b>, ...cells.map((cell) => cell?.seats ?? 0)],
      ...[...types].map((name) => [
        <small key="type">{w.reservedFor(name)}</small>,
        ...cells.map((cell) => (
          <small key={cell?.category}>{cell?.reserves.find(({ type }) => type === name)?.seats ?? '–'}</small>
        )),
      ]),
    ];
  };
  const terms = rowTerms(programme.pools);
  return (
    <Section>
      <Named programme={programme} />
      <DataTable
        label={`${v.seats}: ${programme.id}`}
        head={[v.pool, ...categories]}
        figuresFrom={1}
        rows={programme.pools.flatMap(rowsOf)}
      />
      {terms.length > 0 && (
        <ul className="points terms">
          {terms.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </Section>
  );
}
