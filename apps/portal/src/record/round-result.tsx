import { Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { type MissFragment, ResultDocument, type RoundFragment } from '../api/generated';
import { useApplication } from '../applicant/application';
import { Empty } from '../parts/empty';
import { Gradual } from '../parts/gradual';
import { Loaded } from '../parts/loaded';
import { Notice } from '../parts/notice';
import { Section } from '../parts/page';
import { Named } from '../parts/programme-name';
import { publishedRounds, useCounselling } from '../public/counselling';
import { RoundSelect } from '../public/round-select';
import { useProgrammes } from '../public/use-programmes';
import { useApi } from '../session/signed-in';
import { missInWords } from './miss-in-words';
import { w as record } from './record.words';
import { w } from './result.words';
import { SeatFacts } from './seat-facts';
import { seatSource } from './seat-source';
import { worthTelling } from './worth-telling';

/** What a published round gave an application, and why it gave nothing better. */
export function RoundResult(): ReactNode {
  const rounds = publishedRounds(useCounselling());
  const [chosen, setChosen] = useState<number>();
  const round = rounds.find(({ number }) => number === chosen) ?? rounds.at(-1);
  if (!round) return <Empty title={w.noResult} hint={w.noResultHint} />;
  return (
    <>
      {rounds.length > 1 && <RoundSelect rounds={rounds} value={round.number} onChange={setChosen} />}
      {round.kind === 'MOCK' && <Notice tone="info" title={w.mock} />}
      <Outcome round={round} />
    </>
  );
}

function Outcome({ round: { number: round, digest } }: { round: RoundFragment }): ReactNode {
  const { id, policy } = useCounselling();
  const { applicant } = useApplication();
  const { ask, reader } = useApi();
  const query = useQuery({
    queryKey: ['result', id, reader, applicant, digest, policy.hideRanksBelow],
    queryFn: async () => (await ask(ResultDocument, { id, applicant, round })).counselling!.application!,
    meta: { isUnchangedByCommands: true },
  });
  return (
    <Loaded query={query}>
      {({ allotment, explanation }) => {
        const misses = worthTelling(explanation?.misses ?? [], allotment?.preference);
        const source = allotment && seatSource(allotment);
        return (
          <>
            <Section title={allotment ? w.seatIn(round) : w.noSeatIn(round)}>
              {allotment && <SeatFacts seat={allotment} />}
              {source && explanation?.source && (
                <Text>{(explanation.source.reason === 'GUARANTEE' ? w.keptFrom : w.cameFrom)(source)}</Text>
              )}
              {misses.length === 0 && <Text>{allotment ? w.top : w.notIn}</Text>}
            </Section>
            {misses.length > 0 && <Misses title={allotment ? w.why : w.whyNone} misses={misses} />}
          </>
        );
      }}
    </Loaded>
  );
}

function Misses({ title, misses }: { title: string; misses: readonly MissFragment[] }): ReactNode {
  const byChoice = new Map<number, MissFragment[]>();
  for (const miss of misses) byChoice.set(miss.choice, [...(byChoice.get(miss.choice) ?? []), miss]);
  return (
    <Loaded query={useProgrammes()}>
      {({ named }) => (
        <>
          <Title order={2}>{title}</Title>
          <Gradual items={[...byChoice]} step={20}>
            {(shown) =>
              shown.map(([choice, own]) => (
                <Section key={choice}>
                  <div>
                    <Text size="sm" c="dimmed">
                      {record.choice(choice)}
                    </Text>
                    <Named programme={named(own[0]!.programme)} />
                  </div>
                  {own.map((miss) => (
                    <Text key={`${miss.category} ${miss.pool}`} size="sm">
                      <b>{[miss.category, miss.pool].filter(Boolean).join(', ')}:</b> {missInWords(miss)}
                    </Text>
                  ))}
                </Section>
              ))
            }
          </Gradual>
        </>
      )}
    </Loaded>
  );
}
