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
  const known = chances.filter(({ hadRoom, closingRank }) => hadRoom || closingRank !== null);
  if (known.length === 0) return null;
  return (
    <span className="chances">
      {known.map((chance) => (
        <span key={chance.category} data-within-reach={isWithinReach(chance)}>
          {chance.hadRoom
            ? w.hadRoom(chance.category)
            : `${w.closedAt(chance.category, chance.closingRank!)} (${w.yourRank(chance.rank)})`}
        </span>
      ))}
    </span>
  );
}
