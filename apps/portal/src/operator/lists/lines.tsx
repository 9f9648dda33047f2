import { Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { NextInLineDocument, type SeatFragment } from '../../api/generated';
import { nameInWords } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Loaded, Waiting } from '../../parts/loaded';
import { Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from '../applicants/applicant-link';
import { w } from './lists.words';

const [FEW, MANY] = [5, 25];

/** One for each row of the programme, and one for each reserve. */
export function Lines({ programme }: { programme: string }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const rowName = useRowName();
  const lineName = (line: SeatFragment & { reserve: string | null }): string =>
    line.reserve ? w.reserveOf(rowName(line), nameInWords(line.reserve)) : rowName(line);
  const { named } = useProgrammes().data!;
  const seatName = (seat: SeatFragment): string => {
    const { title, institute } = named(seat.programme);
    const place = seat.programme === programme ? w.thisProgramme : `${title ?? seat.programme}, ${institute}`;
    return `${place} · ${rowName(seat)}`;
  };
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
                  head={[v.applicant, w.rank, w.choice]}
                  figuresFrom={1}
                  rows={waiting.slice(0, first).map(({ applicant, name, rank, choice, holds }) => [
                    <div key="who">
                      <ApplicantLink applicant={applicant} name={name} />
                      <small>{holds ? w.holds(seatName(holds)) : w.noSeat}</small>
                    </div>,
                    rank,
                    choice,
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
