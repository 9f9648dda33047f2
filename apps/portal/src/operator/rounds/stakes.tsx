import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { number } from '../../language/format';
import { Notice } from '../../parts/notice';
import { FATES, seatsLost, type Stakes } from './at-stake';
import { w } from './stakes.words';

/** How many would lose what. If anyone would lose a seat, the form cannot be sent without a tick. */
export function StakesNotice({ stakes }: { stakes: Stakes }): ReactNode {
  const [fates, lost] = [FATES.filter((fate) => stakes[fate] > 0), seatsLost(stakes)];
  if (fates.length === 0) return <Notice tone="good" title={w.nothing} />;
  return (
    <>
      <Notice tone="warning" title={lost > 0 ? w.lost(lost) : w.unfinished}>
        <ul className="points">
          {fates.map((fate) => (
            <li key={fate}>
              <b>{number(stakes[fate])}</b> {w[fate]}
            </li>
          ))}
        </ul>
      </Notice>
      {lost > 0 && <Checkbox key={lost} required size="md" label={w.accept(lost)} />}
    </>
  );
}
