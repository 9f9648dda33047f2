import { NativeSelect, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { v } from '../language/vocabulary.words';
import { DataTable } from '../parts/data-table';
import { Loaded } from '../parts/loaded';
import { Named } from '../parts/programme-name';
import { publishedRounds, useCounselling } from './counselling';
import { w } from './public.words';
import { colourOf, RankChart } from './rank-chart';
import { type RankFilter, rankRows } from './rank-rows';
import { roundName } from './round-name';
import { usePoolName } from './row-name';
import type { ProgrammeName } from './use-programmes';
import { useSeatStatus } from './use-seat-status';

/** One pool at a time, since merit lists most often differ by pool. */
export function RankTrend({ programme, filter }: { programme: ProgrammeName; filter: RankFilter }): ReactNode {
  const rounds = publishedRounds(useCounselling());
  const labels = rounds.map(roundName);
  const poolName = usePoolName();
  const [chosen, setChosen] = useState<string>();
  return (
    <Loaded query={useSeatStatus(rounds, programme.id)}>
      {(statuses) => {
        const byRound = statuses.map((each) => rankRows(each, filter));
        const pools = [...new Set(byRound.flat().map(poolName))];
        const pool = chosen ?? pools.at(-1);
        const inPool = byRound.map((rows) => rows.filter((row) => poolName(row) === pool));
        const categories = [...new Set(inPool.flat().map(({ category }) => category))];
        const lines = categories.map((name) =>
          inPool.map((rows) => rows.find(({ category }) => category === name)?.closing ?? null),
        );
        return (
          <Stack>
            <Named programme={programme} />
            {pools.length > 1 && (
              <NativeSelect
                label={w.seatsFor}
                data={pools.map((value) => ({ value, label: value || v.all }))}
                value={pool}
                onChange={({ target }) => setChosen(target.value)}
              />
            )}
            <RankChart rounds={rounds} lines={lines} />
            <DataTable
              label={w.chart}
              head={[v.category, ...labels]}
              figuresFrom={1}
              rows={categories.map((name, index) => [
                <b key={name} style={{ color: colourOf(index) }}>
                  ● {name}
                </b>,
                ...lines[index]!,
              ])}
            />
            <Text size="sm" c="dimmed">
              {w.ownTerms}
            </Text>
          </Stack>
        );
      }}
    </Loaded>
  );
}
