import { useCallbackRef } from '@mantine/hooks';
import { ChevronDown } from 'lucide-react';
import { memo, type ReactNode, useMemo, useState } from 'react';
import { Chances } from '../chances';
import { w } from '../choices.words';
import { ProgrammeLines, spokenName } from '../names/programme-lines';
import { differByInstitute } from '../names/short-names';
import type { Prospect } from '../use-prospects';
import { useRows } from '../use-rows';

interface Props {
  readonly found: readonly Prospect[];
  readonly places: ReadonlyMap<string, number>;
  readonly onToggle: (prospect: Prospect) => void;
}

const ROWS_GLANCED_AT = 12;

export function Offers({ found, places, onToggle }: Props): ReactNode {
  const { attach, rows } = useRows(useMemo(() => found.map(({ id }) => id), [found]));
  const leadsWithInstitute = differByInstitute(found.slice(0, ROWS_GLANCED_AT).map(({ short }) => short));
  const toggle = useCallbackRef(onToggle);
  return (
    <div className="scroller">
      <ul ref={attach} className="rows" aria-label={w.add} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ key, index, start }) => {
          const prospect = found[index]!;
          return (
            <li
              key={key}
              ref={rows.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={found.length}
              style={{ top: start - rows.options.scrollMargin }}
            >
              <Offer
                prospect={prospect}
                place={places.get(prospect.id)}
                leadsWithInstitute={leadsWithInstitute}
                onToggle={toggle}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}

interface OfferProps {
  readonly prospect: Prospect;
  readonly place: number | undefined;
  readonly leadsWithInstitute: boolean;
  readonly onToggle: (prospect: Prospect) => void;
}

const Offer = memo(function Offer({ prospect, place, leadsWithInstitute, onToggle }: OfferProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="row offer">
      <label>
        <span className="tick">
          <input type="checkbox" checked={place !== undefined} onChange={() => onToggle(prospect)} />
          {place && (
            <b role="img" aria-label={w.inList(place)}>
              {place}
            </b>
          )}
        </span>
        <span className="row-text">
          <ProgrammeLines programme={prospect} leadsWithInstitute={leadsWithInstitute} isOpen={isOpen} />
          <Chances prospect={prospect} category={null} isOpen={isOpen} />
        </span>
      </label>
      <button
        className="tool"
        aria-label={w.inFull(spokenName(prospect))}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronDown size={18} className="chevron" />
      </button>
    </div>
  );
});
