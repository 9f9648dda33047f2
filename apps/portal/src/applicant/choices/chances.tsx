import type { ReactNode } from 'react';
import { Tag } from '../../parts/notice';
import { w } from './choices.words';
import { isWithinReach, type Prospect } from './use-prospects';

/** The last closing ranks for someone like her: under one category, or under all of hers. */
export function Chances({
  prospect,
  category,
}: {
  prospect: Prospect | undefined;
  category: string | null;
}): ReactNode {
  const chances = prospect?.chances.filter((chance) => chance.category === (category ?? chance.category)) ?? [];
  if (chances.length === 0)
    return (
      <span className="chances">
        <Tag tone="warning">{w.skipped}</Tag>
      </span>
    );
  const known = chances.filter(
    ({ hadRoom, closingRank, ranksHidden }) => hadRoom || ranksHidden || closingRank !== null,
  );
  if (known.length === 0) return null;
  return (
    <span className="chances">
      {known.map((chance) => (
        <span key={chance.category} data-within-reach={isWithinReach(chance)}>
          {inWords(chance)}
        </span>
      ))}
    </span>
  );
}

function inWords({ category, rank, closingRank, hadRoom, ranksHidden }: Prospect['chances'][number]): string {
  if (hadRoom) return w.hadRoom(category);
  if (closingRank === null) return w.withheld(category);
  const closed = `${w.closedAt(category, closingRank)} (${w.yourRank(rank)})`;
  return ranksHidden ? `${closed}; ${w.reserveWithheld}` : closed;
}
