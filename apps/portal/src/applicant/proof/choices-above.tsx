import type { JudgedChoice } from '@avantan/proof';
import type { ReactNode } from 'react';
import { number } from '../../language/format';
import { Gradual } from '../../parts/gradual';
import { Loaded } from '../../parts/loaded';
import { Named } from '../../parts/programme-name';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';
import { outcomeWords, w } from './check.words';

export function ChoicesAbove({ choices }: { choices: readonly JudgedChoice[] }): ReactNode {
  const rowName = useRowName();
  return (
    <details className="folded">
      <summary>{w.eachChoice}</summary>
      <Loaded query={useProgrammes()}>
        {({ named }) => (
          <Gradual items={choices} step={50}>
            {(shown) => (
              <ol className="choices-above">
                {shown.map(({ choice, programme, seat, outcome, rank = 0, closingRank = 0 }) => (
                  <li key={choice}>
                    <Named programme={named(programme)} />
                    {seat && `${rowName(seat)}: `}
                    {outcomeWords[outcome](number(closingRank), number(rank))}
                  </li>
                ))}
              </ol>
            )}
          </Gradual>
        )}
      </Loaded>
    </details>
  );
}
