import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Points } from '../parts/points';
import type { RulesInWords } from './rules-in-words';
import { w } from './rules.words';

export function PlainRules({
  words: { ladders, notes, inherited, counting, steps, ownActs },
}: {
  words: RulesInWords;
}): ReactNode {
  return (
    <div className="plain-rules">
      <Title order={3}>{w.vacantSeats}</Title>
      {ladders.length > 0 && (
        <ol>
          {ladders.map(({ what, when }, at) => (
            <li key={at}>
              <span>{what}</span> <span className="faint">{when}</span>
            </li>
          ))}
        </ol>
      )}
      <Text>{notes.join(' ')}</Text>
      {inherited && (
        <>
          <Title order={3}>{w.whoInherits}</Title>
          <Text>{inherited}</Text>
        </>
      )}
      <Title order={3}>{w.counting}</Title>
      <Text>{counting}</Text>
      {steps && (
        <>
          <Title order={3}>{w.keepingASeat}</Title>
          <Text mb={6}>{w.stepsLead}</Text>
          <Points lines={steps} />
        </>
      )}
      {ownActs && (
        <>
          <Title order={3}>{w.ownActs}</Title>
          <Text>{ownActs}</Text>
        </>
      )}
    </div>
  );
}
