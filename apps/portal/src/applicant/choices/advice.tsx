import type { ReactNode } from 'react';
import { dateTime } from '../../language/format';
import { openRound, publishedRounds, useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApplication } from '../application';
import { w } from './choices.words';
import { canEdit, type Freedom } from './freedom';
import { spokenName } from './names/programme-lines';
import { useLabels } from './names/use-labels';
import type { Prospects } from './use-prospects';

/** Folded, so that programmes fill a phone's first screen. What she must not miss is in the summary, or beside the rows. */
export function Advice({ freedom, prospects }: { freedom: Freedom; prospects: Prospects }): ReactNode {
  const { category, declinedProgrammes } = useApplication();
  const counselling = useCounselling();
  const [open, last] = [openRound(counselling), publishedRounds(counselling).at(-1)];
  const labelOf = useLabels(prospects, declinedProgrammes);
  return (
    <>
      {canEdit(freedom) &&
        declinedProgrammes.map((id) => (
          <p key={id} className="aside">
            {w.declined(spokenName(labelOf(id)))}
          </p>
        ))}
      <details className="advice">
        <summary>{canEdit(freedom) ? w.truth : w.howToRead}</summary>
        <ul>
          {canEdit(freedom) && <li>{w.truthWhy}</li>}
          {canEdit(freedom) && open && <li>{w.saveBy(dateTime(open.closesAt))}</li>}
          {canEdit(freedom) && <li>{w.howToMove}</li>}
          {freedom === 'free' && category && <li>{w.simpleHint(category)}</li>}
          <li>
            {w.fullNames} {prospects.usualEnding && w.usually(prospects.usualEnding)}
          </li>
          {last && <li>{w.ranksFrom(roundName(last))}</li>}
        </ul>
      </details>
    </>
  );
}

/** Which round the ranks in the rows are from. A mock's must not pass for real ones. */
export function RanksSource(): ReactNode {
  const last = publishedRounds(useCounselling()).at(-1);
  return last && <span className="aside">{w.ranksOf(roundName(last))}</span>;
}
