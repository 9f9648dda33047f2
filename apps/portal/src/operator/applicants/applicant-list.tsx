import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { ApplicantsDocument } from '../../api/generated';
import { claimsInWords } from '../../desk/holder-in-words';
import { number } from '../../language/format';
import { capitalised } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { Section } from '../../parts/page';
import { Paged } from '../../parts/paged';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ApplicantFilters, type Filters } from './applicant-filters';
import { ApplicantLink } from './applicant-link';
import { w } from './list.words';
import { SeatName } from './seat-name';
import { StackedTable } from './stacked-table';
import { StageTag } from './stage-tag';

export function ApplicantList(): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  // Going back finds the search as it was. It is not in the address, where a name or a mobile would reach logs.
  const [typed, setTyped] = useState(() => (history.state as { filters?: Filters } | null)?.filters ?? {});
  const [filters] = useDebouncedValue(typed, 250);
  useEffect(() => history.replaceState({ filters }, ''), [filters]);
  const isFiltered = Object.values(filters).some(Boolean);
  return (
    <Section>
      <ApplicantFilters filters={typed} onChange={setTyped} />
      <Paged
        queryKey={['applicants', id, reader, filters]}
        read={async (after) => (await ask(ApplicantsDocument, { id, ...filters, after })).counselling?.applicants}
        empty={isFiltered ? <Empty title={v.nothingMatches} hint={v.tryFewerWords} /> : <Empty title={w.noRoll} />}
      >
        {(applicants) => (
          <StackedTable
            label={w.title}
            head={[v.applicant, w.rank, w.claims, w.stage, w.seat]}
            rows={applicants.map((one) => [
              <>
                <ApplicantLink applicant={one.id} name={one.name} />
                <small>{one.mobile}</small>
                <small>{one.email}</small>
              </>,
              one.ranks.length > 0 ? one.ranks.map((each) => <Rank key={each.meritList} {...each} />) : w.noRank,
              claimsInWords(one),
              <>
                <StageTag stage={one.stage} /> <small>{w.choices(one.choices)}</small>
              </>,
              one.seat && <SeatName key="seat" seat={one.seat} />,
            ])}
          />
        )}
      </Paged>
    </Section>
  );
}

function Rank({ meritList, rank }: { meritList: string; rank: number }): ReactNode {
  return (
    <div className="unbroken">
      {number(rank)} <span className="terms">{capitalised(meritList.replaceAll('_', ' '))}</span>
    </div>
  );
}
