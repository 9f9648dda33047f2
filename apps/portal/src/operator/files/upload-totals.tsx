import type { ReactNode } from 'react';
import { number } from '../../language/format';
import { listName, placeIn, tagName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { Figures } from '../../parts/facts';
import { Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { Fold } from './fold';
import { claimInWords } from './meanings';
import { w } from './summary.words';
import { isUnclaimed, type Listing, type Total, type Totals, type UploadAnswer } from './upload';

const FIGURES = ['programmes', 'seats', 'applicants', 'eligible', 'choices'] as const;
const CONTACTS = ['names', 'emails', 'mobiles'] as const;
const COUNTS = ['seats', 'applicants', 'eligible'] as const;

export function UploadTotals({ totals, people }: { totals: Totals; people: UploadAnswer['people'] }): ReactNode {
  const meritLists = totals.meritLists.first.map((list) => ({ ...list, name: listName(list.name) || w.plainList }));
  return (
    <Section title={w.totals} lead={w.totalsLead}>
      <Figures figures={FIGURES.flatMap((name) => (totals[name] === null ? [] : [[w[name], totals[name]] as const]))} />
      {people && <Figures figures={CONTACTS.map((name) => [w[name], people[name]])} />}
      <Table title={w.byCategory} name={v.category} listing={totals.categories} />
      <Table title={w.byType} name={w.type} listing={totals.types} />
      <Table title={w.byList} name={w.meritList} listing={{ ...totals.meritLists, first: meritLists }} />
      <Table title={w.byTag} name={w.tag} listing={totals.tags} />
      <Table title={w.byInstitute} name={v.institute} applicants={w.choseIt} listing={totals.institutes} />
    </Section>
  );
}

interface Props {
  readonly title: string;
  readonly name: string;
  readonly applicants?: string;
  readonly listing: Listing<Total>;
}

function Table({ title, name, applicants = w.applicants, listing }: Props): ReactNode {
  const counts = COUNTS.filter((count) => listing.first[0]?.[count] !== null);
  return (
    <Fold
      title={`${title} (${number(listing.count)})`}
      head={[name, ...counts.map((count) => (count === 'applicants' ? applicants : w[count]))]}
      figuresFrom={1}
      listing={listing}
      isFolded={listing.count > 20}
      rowOf={(total) => [
        (placeIn(total.name) ? tagName : claimInWords)(total.name),
        ...counts.map((count) =>
          count === 'eligible' && isUnclaimed(total) ? <Tag tone="warning">{w.nobody}</Tag> : total[count],
        ),
      ]}
    />
  );
}
