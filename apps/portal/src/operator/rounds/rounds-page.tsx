import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ParticipationDocument, ScheduleRoundDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { Empty } from '../../parts/empty';
import { Figures } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { RoundCard } from '../../public/round-card';
import { useApi } from '../../session/signed-in';
import { RoundActions } from './round-actions';
import { w } from './rounds.words';
import { ScheduleFields, scheduleIn } from './schedule-fields';

const COUNTS = ['enrolled', 'listed', 'listedLately', 'respondedLately', 'withdrewLately'] as const;

export function RoundsPage(): ReactNode {
  const counselling = useCounselling();
  const { id, rounds } = counselling;
  const { ask } = useApi();
  const schedule = async (fields: Fields): Promise<void> => {
    const times = scheduleIn(fields);
    await ask(ScheduleRoundDocument, { input: { counselling: id, ...times, closesAt: times.closesAt! } });
  };
  const add = rounds.at(-1)?.kind !== 'FINAL' && (
    <Action label={w.schedule} confirm={w.scheduleNow} button={{ variant: 'filled' }} run={schedule}>
      <ScheduleFields />
    </Action>
  );
  const ahead = rounds.filter(({ state }) => state !== 'PUBLISHED');
  return (
    <Page title={w.rounds} actions={add}>
      <Submissions />
      {rounds.length === 0 && (
        <Empty title={w.noRounds} hint={w.firstSteps}>
          <Button component={Link} href="/operate/files" variant="default">
            {w.upload}
          </Button>
        </Empty>
      )}
      {[...ahead, ...publishedRounds(counselling).reverse()].map((round) => (
        <RoundCard key={round.number} round={round}>
          <RoundActions round={round} />
        </RoundCard>
      ))}
    </Page>
  );
}

function Submissions(): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['participation', id, reader],
    queryFn: async () => (await ask(ParticipationDocument, { id })).counselling!.participation,
    refetchInterval: 15_000,
    staleTime: 0,
  });
  return (
    <Section title={w.submissions}>
      <Loaded query={query}>{(counts) => <Figures figures={COUNTS.map((name) => [w[name], counts[name]])} />}</Loaded>
    </Section>
  );
}
