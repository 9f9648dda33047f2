import type { ReactNode } from 'react';
import { number } from '../language/format';

type Labelled<Value> = readonly (readonly [label: string, value: Value])[];

/** Labels and values. A fact with no value is left out. */
export function Facts({ facts, isCompact }: { facts: Labelled<ReactNode>; isCompact?: boolean }): ReactNode {
  return (
    <dl className="facts" data-compact={isCompact}>
      {facts.map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Figures({ figures }: { figures: Labelled<number> }): ReactNode {
  return (
    <dl className="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{number(value)}</dd>
        </div>
      ))}
    </dl>
  );
}
