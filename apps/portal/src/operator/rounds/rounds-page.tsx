import type { ReactNode } from 'react';
import { ScheduleRoundDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { Empty } from '../../parts/empty';
import { Page } from '../../parts/page';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { RoundCard } from '../../public/round-card';
import { useApi } from '../../session/signed-in';
import { Readiness } from './readiness';
import { RoundActions } from './round-actions';
import { w } from './rounds.words';
import { ScheduleFields, scheduleIn } from './schedule-fields';

export function RoundsPage(): ReactNode {
  return (
    <Schedule>
      <Readiness />
    </Schedule>
  );
}

/** The rounds, and what can be done to each. The set-up shows it too. */
export function Schedule({ children }: { children?: ReactNode }): ReactNode {
  const counselling = useCounselling();
  const { id, rounds } = counselling;
  const { ask } = useApi();
  const schedule = async (fields: Fields): Promise<void> => {
    const times = scheduleIn(fields);
    await ask(ScheduleRoundDocument, { input: { counselling: id, ...times, closesAt: times.closesAt! } });
  };
  const label = rounds.some(({ kind }) => kind === 'FINAL') ? w.scheduleSpot : w.schedule;
  const add = (
    <Action label={label} confirm={w.scheduleNow} button={{ variant: 'filled' }} run={schedule}>
      <ScheduleFields />
    </Action>
  );
  const ahead = rounds.filter(({ state }) => state !== 'PUBLISHED');
  return (
    <Page title={w.rounds} actions={add}>
      {children}
      {rounds.length === 0 && <Empty title={w.noRounds} hint={w.firstRound} />}
      {[...ahead, ...publishedRounds(counselling).reverse()].map((round) => (
        <RoundCard key={round.number} round={round} showsRules={round === ahead[0]}>
          <RoundActions round={round} />
        </RoundCard>
      ))}
    </Page>
  );
}
