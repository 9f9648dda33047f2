import { Group } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { type ProgrammeSeatsFragment, SeatMatrixDocument } from '../api/generated';
import { allPages, type PageReader } from '../api/pages';
import { request } from '../api/request';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { csv, DownloadButton } from '../parts/download';
import { Empty } from '../parts/empty';
import { Page, Section } from '../parts/page';
import { Paged } from '../parts/paged';
import { Named } from '../parts/programme-name';
import { SearchInput } from '../parts/search';
import { useCounselling } from './counselling';
import { w } from './public.words';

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
  return (
    <Section>
      <Named programme={programme} />
      <DataTable
        label={`${v.seats}: ${programme.id}`}
        head={[v.pool, ...categories]}
        figuresFrom={1}
        rows={programme.pools.flatMap(rowsOf)}
      />
    </Section>
  );
}

/** In the form of seats.csv. */
function seatsFile(programmes: readonly ProgrammeSeatsFragment[], types: readonly string[]): Promise<Blob> {
  const head = ['programme', 'institute', 'title', 'pool', 'requires', 'merit_list', 'category', 'seats'];
  const rows = programmes.flatMap(({ id, institute, title, pools }) =>
    pools.flatMap(({ name, requires, meritList, categories }) =>
      categories.map(({ category, seats, reserves }) => [
        ...[id, institute, title, name, requires, meritList, category, seats],
        ...types.map((each) => reserves.find(({ type }) => type === each)?.seats ?? 0),
      ]),
    ),
  );
  return csv([[...head, ...types.map((type) => `reserve:${type}`)], ...rows]);
}
