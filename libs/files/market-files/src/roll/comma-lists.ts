import { requiredTags, type SeatMatrix, tagKey, tidyType, typeKey } from '@avantan/market';
import type { Source } from '@avantan/tables';

type Split = (item: string) => readonly string[];

/** People and online forms separate a list with commas, but a name can have one too. The seats tell which is meant. */
export function commaLists({ isVerbatim }: Source, seats: SeatMatrix | undefined): Record<'typesIn' | 'tagsIn', Split> {
  const tags = new Set(requiredTags(seats).map(tagKey));
  const isRequired = (tag: string): boolean => tags.has(tagKey(tag));
  return {
    typesIn: remembering((item) =>
      (isVerbatim || seats?.index.namedTypes.has(typeKey(item)) ? [item] : commaParts(item)).map(tidyType),
    ),
    tagsIn: remembering((item) =>
      isVerbatim || isRequired(item) || !commaParts(item).some(isRequired) ? [item] : commaParts(item),
    ),
  };
}

/** So that all who have a name share one copy of it. */
function remembering(split: Split): Split {
  const known = new Map<string, readonly string[]>();
  return (item) => known.get(item) ?? known.set(item, split(item)).get(item)!;
}

function commaParts(item: string): string[] {
  return item
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part !== '');
}
