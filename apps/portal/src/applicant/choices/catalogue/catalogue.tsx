import { findProgrammes } from '@avantan/search';
import { Button } from '@mantine/core';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { v } from '../../../language/vocabulary.words';
import { Empty } from '../../../parts/empty';
import { useApplication } from '../../application';
import { RanksSource } from '../advice';
import { w } from '../choices.words';
import { added, asPairs } from '../list';
import type { Drafting } from '../use-draft';
import type { Prospect } from '../use-prospects';
import { Filters, NO_FILTER, passes } from './filters';
import { Offers } from './offers';

interface Props {
  readonly drafting: Drafting;
  readonly prospects: readonly Prospect[];
}

/** The programmes that she can add. A tick puts one at the end of her list. */
export function Catalogue({ drafting: { choices, edit }, prospects }: Props): ReactNode {
  const { category } = useApplication();
  const [typed, setTyped] = useState(NO_FILTER);
  const filter = useDeferredValue(typed);
  const { matches, found } = useMemo(() => {
    const { matches, containing } = findProgrammes(prospects, filter.search);
    const [best, rest] = [matches.filter(passes(filter)), containing.filter(passes(filter))];
    return { matches: best.length > 0 ? best : rest, found: [...best, ...rest] };
  }, [prospects, filter]);
  const places = useMemo(
    () => new Map(choices.map(({ programme }, index) => [programme, index + 1] as const).reverse()),
    [choices],
  );
  // One press must not bring the IIITs along with the IITs.
  const missing = matches.filter(({ id }) => !places.has(id));

  const add = (more: readonly Prospect[]): void => {
    const plain = more.map(({ id }) => ({ programme: id, category: null }));
    edit(added(choices, category && choices.some((choice) => choice.category) ? asPairs(plain, category) : plain));
  };
  const toggle = (prospect: Prospect): void =>
    places.has(prospect.id) ? edit(choices.filter(({ programme }) => programme !== prospect.id)) : add([prospect]);

  if (prospects.length === 0) return <Empty title={w.noneEligible} />;
  return (
    <>
      <Filters prospects={prospects} filter={typed} onChange={setTyped} />
      <div className="tally">
        <div>
          <strong role="status">{w.found(found.length)}</strong>
          <RanksSource />
        </div>
        {missing.length > 0 && (
          <Button variant="light" px="xs" onClick={() => add(missing)}>
            {matches.length < found.length ? w.addBest(missing.length) : w.addAll(missing.length)}
          </Button>
        )}
      </div>
      {found.length > 0 ? (
        <Offers key={JSON.stringify(filter)} found={found} places={places} onToggle={toggle} />
      ) : (
        <Empty title={v.nothingMatches} hint={v.tryFewerWords} />
      )}
    </>
  );
}
