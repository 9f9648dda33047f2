import type { ReactNode } from 'react';
import type { ApplicationFragment } from '../api/generated';
import { number } from '../language/format';
import { tagName, typeName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { Facts } from '../parts/facts';
import { w } from './record.words';

export function RollFacts({ application }: { application: ApplicationFragment }): ReactNode {
  const { ranks, category, horizontal, tags, rejectedCategories, rejectedTypes } = application;
  return (
    <Facts
      isCompact
      facts={[
        ...ranks.map(({ meritList, rank }) => [w.rank(meritList), number(rank)] as const),
        [w.disclosed, category ?? v.none],
        [w.types, horizontal.map(typeName).join(', ') || v.none],
        [w.tags, tags.map(tagName).join(' · ')],
        [w.rejected, [...rejectedCategories, ...rejectedTypes.map(typeName)].join(', ')],
      ]}
    />
  );
}
