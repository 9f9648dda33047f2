import { Button, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { NextInLineDocument, type SeatFragment } from '../../api/generated';
import { type Place, PlaceFields } from '../../desk/place-fields';
import { nameInWords } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Empty } from '../../parts/empty';
import { Loaded, Waiting } from '../../parts/loaded';
import { Notice, Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { Named } from '../../parts/programme-name';
import { useCounselling } from '../../public/counselling';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from '../applicants/applicant-link';
import { ListDownloads } from './list-downloads';
import { w } from './lists.words';

const [FEW, MANY] = [5, 25];

export function NextInLine({ place, onChange }: { place: Place; onChange: (place: Place) => void }): ReactNode {
  return (
    <Stack>
      <Notice tone="warning" title={w.noPromise}>
        {w.noPromiseWhy}
      </Notice>
      <Group gap="xs" className="unprinted">
        <Text size="sm">{w.everyProgramme}</Text>
        <ListDownloads list="next-in-line" />
      </Group>
      <div className="desk-fields">
        <PlaceFields place={place} onChange={onChange} noProgramme={w.choose} />
      </div>
      {place.programme ? <Lines key={place.programme} programme={place.programme} /> : <Empty title={w.chooseToSee} />}
    </Stack>
  );
}

function Lines({ programme }: { programme: string }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const rowName = useRowName();
  const lineName = (line: SeatFragment & { reserve: string | null }): string =>
    line.reserve ? w.reserveOf(rowName(line), nameInWords(line.reserve)) : rowName(line);
  const { named } = useProgrammes().data!;
  const [first, setFirst] = useState(FEW);
  const query = useQuery({
    queryKey: ['next-in-line', id, reader, programme],
    queryFn: async () => (await ask(NextInLineDocument, { id, programme, first: MANY })).counselling!.nextInLine,
    // The server reads every applicant's list for it.
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  if (query.isPending)
    return (
      <>
        <Waiting />
        <Text size="sm" ta="center">
          {w.reading}
        </Text>
      </>
    );
  return (
    <Loaded query={query}>
      {(lines) => (
        <>
          {lines.map(({ waiting, free, ...row }) => (
            <Section
              key={`${row.pool}/${row.category}/${row.reserve}`}
              title={lineName(row)}
              actions={<Tag tone={free > 0 ? 'good' : undefined}>{w.free(free)}</Tag>}
            >
              {waiting.length === 0 ? (
                <Text size="sm">{w.nobodyWaits}</Text>
              ) : (
                <DataTable
                  label={lineName(row)}
                  head={[v.applicant, w.rank, w.choice, w.holds]}
                  rows={waiting
                    .slice(0, first)
                    .map(({ applicant, name, rank, choice, holds }) => [
                      <ApplicantLink key="who" applicant={applicant} name={name} />,
                      rank,
                      choice,
                      holds ? <Named key="seat" programme={named(holds.programme)} /> : w.noSeat,
                    ])}
                />
              )}
            </Section>
          ))}
          {first === FEW && lines.some(({ waiting }) => waiting.length > FEW) && (
            <Button variant="default" onClick={() => setFirst(MANY)}>
              {v.showMore}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}
