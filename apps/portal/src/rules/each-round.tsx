import { Text, Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { Section } from '../parts/page';
import { Points } from '../parts/points';
import { useCounselling } from '../public/counselling';
import { roundName } from '../public/round-name';
import { roundInWords } from './round-in-words';
import { w } from './round-rules.words';

const RESPONSES = ['FLOAT', 'SLIDE', 'FREEZE'] as const;

/** Rounds that follow one another under the same rules share a heading. */
export function EachRound(): ReactNode {
  const { rounds } = useCounselling();
  const runs: { names: string[]; lines: string[] }[] = [];
  for (const round of rounds) {
    const [last, lines] = [runs.at(-1), roundInWords(round, rounds)];
    if (last?.lines.join() === lines.join()) last.names.push(roundName(round));
    else runs.push({ names: [roundName(round)], lines });
  }
  return (
    <Section title={w.eachRound}>
      <div className="plain-rules">
        {runs.map(({ names, lines }) => (
          <Fragment key={names[0]}>
            <Title order={3}>{names.join(', ')}</Title>
            <Points lines={lines} />
          </Fragment>
        ))}
        <Title order={3}>{w.theResponses}</Title>
        <Points lines={RESPONSES.map((each) => `${v[each]}: ${w[each]}`)} />
        <Text>{w.neverWorse}</Text>
      </div>
    </Section>
  );
}
