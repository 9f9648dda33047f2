import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ProgrammeSeatsFragment } from '../api/generated';
import { nameInWords } from '../language/names';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/page';
import { Named } from '../parts/programme-name';
import { w } from './public.words';
import { seatGroups } from './seat-groups';

export function ProgrammeSeats({ programme }: { programme: ProgrammeSeatsFragment }): ReactNode {
  const { groups, categories, notes } = seatGroups(programme.pools);
  const lines = groups.flatMap(([heading, rows]) => {
    const cells = categories.map((name) => rows.find(({ category }) => category === name));
    const types = new Set(rows.flatMap(({ reserves }) => reserves.map(({ type }) => type)));
    return [
      ...(heading ? [heading] : []),
      [v.seats, ...cells.map((cell) => cell?.seats)],
      ...[...types].map((name) => [
        <small key="type">{w.reservedFor(nameInWords(name))}</small>,
        ...cells.map((cell, at) => (
          <small key={at}>{cell?.reserves.find(({ type }) => type === name)?.seats ?? '–'}</small>
        )),
      ]),
    ];
  });
  return (
    <Section>
      <Named programme={programme} />
      {groups.length > 0 && (
        <DataTable
          label={`${v.seats}: ${programme.id}`}
          head={[v.category, ...categories]}
          figuresFrom={1}
          rows={lines}
        />
      )}
      {(groups.length > 0 ? notes : [w.noSeatsThisTime]).map((note) => (
        <Text key={note} size="sm" c="dimmed">
          {note}
        </Text>
      ))}
    </Section>
  );
}
