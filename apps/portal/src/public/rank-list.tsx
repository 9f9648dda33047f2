import { Button, Group, Modal, Text } from '@mantine/core';
import { ChartLine } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { SeatStatusFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { csv, DownloadButton } from '../parts/download';
import { Empty } from '../parts/empty';
import { Gradual } from '../parts/gradual';
import { Section } from '../parts/page';
import { Named } from '../parts/programme-name';
import { matcher, searchText } from '../parts/search';
import { useCounselling } from './counselling';
import { w } from './public.words';
import { type RankFilter, type RankRow, rankRows } from './rank-rows';
import { RankTrend } from './rank-trend';
import type { ProgrammeName, Programmes } from './use-programmes';
import { wasUnderRulebook } from './use-seat-status';

const COLUMNS = [
  'round',
  'programme',
  'institute',
  'title',
  'pool',
  'category',
  'type',
  'seats',
  'filled',
  'opening_rank',
  'closing_rank',
];

interface Props {
  readonly round: number;
  readonly statuses: readonly SeatStatusFragment[];
  readonly programmes: Programmes;
  readonly search: string;
  readonly filter: RankFilter;
}

export function RankList({ round, statuses, programmes, search, filter }: Props): ReactNode {
  const { id } = useCounselling();
  const [charted, setCharted] = useState<ProgrammeName>();
  const groups = useMemo(() => {
    const rows = new Map<string, RankRow[]>();
    for (const row of rankRows(statuses, filter)) rows.set(row.programme, [...(rows.get(row.programme) ?? []), row]);
    return [...rows].map(([key, own]) => {
      const programme = programmes.named(key);
      return { programme, rows: own, text: searchText(key, programme.institute, programme.title) };
    });
  }, [statuses, filter, programmes]);
  const matches = matcher(search);
  const found = groups.filter(({ text }) => matches(text));
  if (found.length === 0) return <Empty title={v.nothingMatches} hint={v.tryFewerWords} />;

  const sourceColumns = wasUnderRulebook(statuses) ? (['lent', 'inherited'] as const) : [];
  const file = (): Promise<Blob> =>
    csv([
      [...COLUMNS, ...sourceColumns],
      ...found.flatMap(({ programme: { institute, title }, rows }) =>
        rows.map((row) => [
          round,
          row.programme,
          institute,
          title,
          row.pool,
          row.category,
          filter.type,
          row.seats,
          row.filled,
          row.opening,
          row.closing,
          ...sourceColumns.map((name) => row[name]),
        ]),
      ),
    ]);
  return (
    <>
      <Group justify="space-between">
        <Text role="status" fw={600}>
          {w.found(found.length)}
        </Text>
        <DownloadButton name={`${id}-round-${round}-ranks.csv`} make={file}>
          {v.download}
        </DownloadButton>
      </Group>
      <Gradual key={search} items={found} step={10}>
        {(shown) =>
          shown.map(({ programme, rows }) => (
            <Section key={programme.id}>
              <Group justify="space-between" gap="xs">
                <Named programme={programme} />
                <Button
                  variant="light"
                  size="xs"
                  leftSection={<ChartLine size={16} />}
                  onClick={() => setCharted(programme)}
                >
                  {w.trend}
                </Button>
              </Group>
              <DataTable
                label={`${w.ranks}: ${programme.id}`}
                head={[v.category, w.filled, w.opening, w.closing]}
                figuresFrom={1}
                rows={rows.map((row) => [
                  <>
                    {row.category} <span className="faint">{row.pool}</span>
                  </>,
                  <>
                    {row.filled}/{row.seats}
                    {!!row.lent && <small>{w.lent(row.lent)}</small>}
                    {!!row.inherited && <small>{w.inherited(row.inherited)}</small>}
                  </>,
                  row.opening,
                  row.closing,
                ])}
              />
            </Section>
          ))
        }
      </Gradual>
      <Text size="sm" c="dimmed">
        {w.dash} {w.ownTerms}
      </Text>
      <Modal
        opened={!!charted}
        onClose={() => setCharted(undefined)}
        title={w.chart}
        size="lg"
        closeButtonProps={{ 'aria-label': v.close }}
      >
        {charted && <RankTrend programme={charted} filter={filter} />}
      </Modal>
    </>
  );
}
