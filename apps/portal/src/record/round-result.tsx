import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { type AllotmentFragment, ResultDocument, type ResultQuery, type RoundFragment } from '../api/generated';
import { useApplication } from '../applicant/application';
import { Empty } from '../parts/empty';
import { Loaded } from '../parts/loaded';
import { Notice } from '../parts/notice';
import { Section } from '../parts/page';
import { publishedRounds, useCounselling } from '../public/counselling';
import { roundName } from '../public/round-name';
import { RoundSelect } from '../public/round-select';
import { useRowName } from '../public/row-name';
import { useApi } from '../session/signed-in';
import { MissedChoices, MissedRows } from './misses';
import { w } from './result.words';
import { SeatFacts } from './seat-facts';
import { seatSource } from './seat-source';
import { contested } from './worth-telling';

type Result = NonNullable<NonNullable<ResultQuery['counselling']>['application']>;

/** What a published round gave an application, and why it gave nothing better. */
export function RoundResult(): ReactNode {
  const rounds = publishedRounds(useCounselling());
  const [chosen, setChosen] = useState<number>();
  const latest = rounds.at(-1);
  if (!latest) return <Empty title={w.noResult} hint={w.noResultHint} />;
  const round = rounds.find(({ number }) => number === chosen) ?? latest;
  return (
    <>
      {rounds.length > 1 && <RoundSelect rounds={rounds} value={round.number} onChange={setChosen} />}
      {round.kind === 'MOCK' ? (
        <Notice tone="info" title={w.mock} />
      ) : (
        round !== latest && <Notice tone="info" title={w.earlier(roundName(latest))} />
      )}
      <ResultOf round={round} />
    </>
  );
}

function ResultOf({ round }: { round: RoundFragment }): ReactNode {
  const { id, policy } = useCounselling();
  const { applicant } = useApplication();
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['result', id, reader, applicant, round.number, round.digest, policy.hideRanksBelow],
    queryFn: async () => (await ask(ResultDocument, { id, applicant, round: round.number })).counselling!.application!,
    meta: { isUnchangedByCommands: true },
  });
  return <Loaded query={query}>{(result) => <Outcome round={round} {...result} />}</Loaded>;
}

function Outcome({ round, allotment, explanation }: Result & { round: RoundFragment }): ReactNode {
  const [{ seat }, rowName] = [useApplication(), useRowName()];
  const [name, isMock] = [roundName(round), round.kind === 'MOCK'];
  const { misses = [], satOut, usedList = true } = explanation ?? {};
  const higher = misses.filter(({ choice }) => choice !== allotment?.preference);
  const why = higher.length > 0 && <MissedChoices title={allotment ? w.why : w.whyNone} misses={higher} />;
  const absence = satOut ? w[satOut.reason] : !usedList && w.listNotUsed;
  if (!allotment)
    return (
      <>
        <Section title={absence ? w.notPartOf(name) : w.noSeatIn(name)}>
          {!why && <Text>{absence || w.notIn}</Text>}
        </Section>
        {why}
      </>
    );

  const isHeld = !isMock && isSameSeat(allotment, seat);
  const source = seatSource(allotment, rowName);
  const beside = contested(misses.filter(({ choice }) => choice === allotment.preference));
  return (
    <>
      <Section title={(isMock ? w.wouldGive : isHeld ? w.seatIn : w.gave)(name)}>
        {!isMock && !isHeld && <Text fw={600}>{w.notHeld}</Text>}
        <SeatFacts seat={allotment} isHeld={isHeld} />
        {source && explanation?.source && (
          <Text>{(explanation.source.reason === 'GUARANTEE' ? w.keptFrom : w.cameFrom)(source)}</Text>
        )}
        {!why && <Text>{absence || (allotment.preference === 1 ? w.first : w.top)}</Text>}
        {beside.length > 0 && (
          <details className="folded">
            <summary>{w.whyThisRow}</summary>
            <MissedRows misses={beside} />
          </details>
        )}
      </Section>
      {why}
    </>
  );
}

function isSameSeat(one: AllotmentFragment, other: AllotmentFragment | null): boolean {
  return (['programme', 'pool', 'category', 'extra'] as const).every((key) => one[key] === other?.[key]);
}
