import { Check } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { number } from '../../language/format';
import { Tag } from '../../parts/notice';
import { w } from './choices.words';
import { isWithinReach, type Prospect } from './use-prospects';

type Chance = Prospect['chances'][number];

interface Props {
  readonly prospect: Prospect | undefined;
  readonly category: string | null;
  readonly isOpen: boolean;
}

/** The last closing ranks for someone like her: under one category, or under all of hers. Two share a line until the row is opened. */
export function Chances({ prospect, category, isOpen }: Props): ReactNode {
  const chances = prospect?.chances.filter((chance) => chance.category === (category ?? chance.category)) ?? [];
  if (chances.length === 0) return <Tag tone="warning">{w.skipped}</Tag>;
  const known = chances.filter(
    ({ hadRoom, closingRank, ranksHidden }) => hadRoom || ranksHidden || closingRank !== null,
  );
  if (known.length === 0) return null;
  const isBrief = !isOpen && known.length > 1 && !known.some(({ ranksHidden }) => ranksHidden);
  return (
    <span className="chances" data-brief={isBrief}>
      {isBrief && !known[0]!.hadRoom && `${w.closing} `}
      {known.map((chance, index) => (
        <Fragment key={chance.category}>
          {isBrief && index > 0 && ' · '}
          <span data-within-reach={isWithinReach(chance)}>
            {isBrief ? inBrief(chance) : inWords(chance)}
            {isWithinReach(chance) && <Check size={12} strokeWidth={3} role="img" aria-label={w.reached} />}
          </span>
        </Fragment>
      ))}
    </span>
  );
}

function inBrief({ category, closingRank, hadRoom }: Chance): string {
  return hadRoom ? w.room(category) : `${category} ${number(closingRank!)}`;
}

function inWords({ category, rank, closingRank, hadRoom, ranksHidden }: Chance): string {
  if (hadRoom) return w.hadRoom(category);
  if (closingRank === null) return w.withheld(category);
  const closed = `${w.closedAt(category, closingRank)} (${w.yourRank(rank)})`;
  return ranksHidden ? `${closed}; ${w.reserveWithheld}` : closed;
}
