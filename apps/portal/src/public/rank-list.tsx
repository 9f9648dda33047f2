import { Button, Group, Modal, Text } from '@mantine/core';
import { ChartLine } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { RoundFragment, SeatStatusFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { DownloadButton } from '../parts/download';
import { Empty } from '../parts/empty';
import { Gradual } from '../parts/gradual';
import { Section } from '../parts/page';
import { Named } from '../parts/programme-name';
import { useProgrammeSearch } from '../parts/search';
import { useCounselling } from './counselling';
import { w } from './public.words';
import { type RankFilter, type RankRow, rankRows } from './rank-rows';
import { RankTrend } from './rank-trend';
import { type RankedProgramme, ranksFile, ranksFileName } from './ranks-file';
import { usePoolName } from './row-name';
import type { ProgrammeName, Programmes } from './use-programmes';
import { wasUnderRulebook } from './use-seat-status';

interface Props {
  readonly round: RoundFragment;
  readonly statuses: readonly SeatStatusFragment[];
  readonly programmes: Programmes;
  readonly search: string;
  readonly filter: RankFilter;
}

export function RankList({ round, statuses, programmes, search, filter }: Props): ReactNode {
  const { id } = useCounselling();
  const poolName = usePoolName();
  const [charted, setCharted] = useState<ProgrammeName>();
  const ranked = useMemo(() => {
    const rows = new Map<string, RankRow[]>();
    for (const row of rankRows(statuses, filter)) rows.set(row.programme, [...(rows.get(row.programme) ?? []), row]);
    return [...rows].map(([key, own]) => ({ ...programmes.named(key), rows: own }));
  }, [statuses, filter, programmes]);
  const found = useProgrammeSearch(ranked, search);
  if (found.length === 0) return <Empty title={v.nothingMatches} hint={v.tryFewerWords} />;

  const file = (): Promise<Blob> =>
    ranksFile({ round, programmes: found, type: filter.type, hasSources: wasUnderRulebook(statuses), poolName });
  return (
    <>
      <Group justify="space-between">
        <Text role="status" fw={600}>
          {w.found(found.length)}
        </Text>
        <DownloadButton name={ranksFileName(id, round)} make={file}>
          {v.download}
        </DownloadButton>
      </Group>
      <Gradual key={search} items={found} step={10}>
        {(shown) => (
          <div className="cards">
            {shown.map((programme) => (
              <ProgrammeRanks key={programme.id} programme={programme} onChart={() => setCharted(programme)} />
            ))}
          </div>
        )}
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

function ProgrammeRanks({ programme, onChart }: { programme: RankedProgramme; onChart: () => void }): ReactNode {
  const poolName = usePoolName();
  const lines = programme.rows.flatMap((row, at, rows) => {
    const isNewPool = poolName(row) !== (at > 0 ? poolName(rows[at - 1]!) : '');
    const filled = (
      <>
        {row.filled}/{row.seats}
        {!!row.lent && <small>{w.lent(row.lent)}</small>}
        {!!row.inherited && <small>{w.inherited(row.inherited)}</small>}
      </>
    );
    return [...(isNewPool ? [poolName(row) || v.all] : []), [row.category, filled, row.opening, row.closing]];
  });
  return (
    <Section>
      <Group justify="space-between" gap="xs">
        <Named programme={programme} />
        <Button variant="light" size="xs" leftSection={<ChartLine size={16} />} onClick={onChart}>
          {w.trend}
        </Button>
      </Group>
      <DataTable
        label={`${w.ranks}: ${programme.id}`}
        head={[v.category, w.filled, w.opening, w.closing]}
        figuresFrom={1}
        rows={lines}
      />
    </Section>
  );
}
