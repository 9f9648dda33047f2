import { requiredTags, type SeatMatrix, tagKey, typeKey } from '@avantan/market';
import type { Source } from '@avantan/tables';

type Split = (item: string) => string[];

/** People and online forms separate a list with commas, but a name can have one too. The seats tell which is meant. */
export function commaLists({ isVerbatim }: Source, seats: SeatMatrix | undefined): Record<'typesIn' | 'tagsIn', Split> {
  const tags = new Set(requiredTags(seats).map(tagKey));
  const isRequired = (tag: string): boolean => tags.has(tagKey(tag));
  return {
    typesIn: (item) => (isVerbatim || seats?.index.namedTypes.has(typeKey(item)) ? [item] : partsOf(item)),
    tagsIn: (item) => (isVerbatim || isRequired(item) || !partsOf(item).some(isRequired) ? [item] : partsOf(item)),
  };
}

function partsOf(item: string): string[] {
  return item
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part !== '');
}
