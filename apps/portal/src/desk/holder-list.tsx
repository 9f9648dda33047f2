import { type ReactNode, useState } from 'react';
import { v } from '../language/vocabulary.words';
import { Empty } from '../parts/empty';
import { Named } from '../parts/programme-name';
import { useApi } from '../session/signed-in';
import { BulkBar } from './bulk-bar';
import { HolderRow } from './holder-row';
import type { Person } from './person';
import { runsOf } from './runs';
import { SelectAll } from './select-all';
import { isOfficerFor } from './step-officers';
import type { FoundHolders, HolderFilter } from './use-holders';

interface Props {
  readonly filter: HolderFilter;
  readonly found: FoundHolders;
}

/** A selection names its people one by one, so nobody joins it unseen. It lasts as long as the filter does. */
export function HolderList({ filter, found }: Props): ReactNode {
  const { session } = useApi();
  const [selected, setSelected] = useState<readonly Person[]>([]);
  const ids = new Set(selected.map(({ applicant }) => applicant));
  const steps = found.steps.filter((step) => isOfficerFor(session, step)).map(({ name }) => name);
  const select = (person: Person, isSelected: boolean): void =>
    setSelected(isSelected ? [...selected, person] : selected.filter((each) => each.applicant !== person.applicant));

  return (
    <>
      <SelectAll filter={filter} found={found} selected={steps.length > 0 ? ids : undefined} onChange={setSelected} />
      {found.total === 0 && <Empty title={v.nothingMatches} hint={v.tryFewerWords} />}
      {runsOf(found.shown, ({ seat }) => seat.programme).map((holders) => {
        const [{ seat, title, institute }] = holders;
        return (
          <section key={seat.programme} className="holder-group">
            <h2>
              <Named programme={{ id: seat.programme, title, institute }} />
            </h2>
            <ul>
              {holders.map((holder) => (
                <HolderRow
                  key={holder.applicant}
                  holder={holder}
                  isSelected={steps.length > 0 ? ids.has(holder.applicant) : undefined}
                  onSelect={(isSelected) => select(holder, isSelected)}
                />
              ))}
            </ul>
          </section>
        );
      })}
      <BulkBar steps={steps} likely={filter.step} selected={selected} onChange={setSelected} />
    </>
  );
}
