import { MOST_RANK_COLUMNS, rankColumn } from '@avantan/market';
import { ABSENT, type Header, type NamedColumn, overLimit, type UsualNames, wordsOf } from '@avantan/tables';
import { RANK } from '../glossary';

const OWN_NAME = /^rank\s*(?::(.*))?$/is;
const NAMES_A_LIST = /^(?:rank|air|crl) | (?:rank|air|crl)$/;

/**
 * Each column of ranks, with its merit list as the suffix. A usual name such as `AIR` or `Rank (Main)` counts only for a
 * list that is `needed` and has no column under its own name, since a roll can have ranks that allocation does not use.
 */
export function rankColumns(header: Header, needed: readonly string[], isVerbatim = false): NamedColumn[] {
  const columns = header
    .matching(OWN_NAME, (list) => list.toLowerCase())
    .map(({ index, suffix }) => ({ index, suffix: suffix.toLowerCase() }));
  if (columns.length > MOST_RANK_COLUMNS && !isVerbatim)
    header.refuse(`the file is ${overLimit(MOST_RANK_COLUMNS, 'rank column')}. Put the ranks in a ranks.csv.`);
  for (const list of needed.length + columns.length === 0 ? [''] : needed) {
    if (columns.some(({ suffix }) => suffix === list)) continue;
    const index = header.optional(rankColumn(list), usualNamesOf(list, header));
    if (index !== ABSENT && !columns.some((column) => column.index === index)) columns.push({ index, suffix: list });
  }
  return columns;
}

export function firstRankColumn(header: Header, needed: readonly string[]): number {
  const own = header.cells.findIndex((cell) => OWN_NAME.test(cell));
  return own !== ABSENT
    ? own
    : header.first(
        'rank',
        ['', ...needed.slice(0, MOST_RANK_COLUMNS)].flatMap((list) => usualNamesOf(list, header)),
      );
}

function usualNamesOf(list: string, header: Header): UsualNames {
  if (list === '') return RANK;
  // Where each programme has a list, making a pattern for each takes longer than reading the roll.
  if (!header.words.some((words) => NAMES_A_LIST.test(words))) return [];
  const words = wordsOf(list);
  return [new RegExp(`^(?:(?:rank|air|crl) ${words}|(?:jee )?${words} (?:rank|air|crl))$`)];
}
