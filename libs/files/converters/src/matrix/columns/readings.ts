import { NATIONAL_CATEGORIES, OPEN } from '@avantan/market';
import { type FileReading, type Header, type Source, statementsText } from '@avantan/tables';
import { type Count, isWithin, type Within } from '../counts/counts';
import type { Plan } from './plan';
import { has, term, TYPE_KINDS } from '../labels/terms';

export function takeLabels(header: Header, { labels, categoryColumn }: Plan): void {
  for (const { index, terms } of labels) {
    const isPool = [...terms.values()].some((each) => has(each, 'pool', 'tag'));
    header.take(index, index === categoryColumn ? 'category' : isPool ? 'pool' : 'horizontal');
  }
}

/** Says how each column was taken, in the words with which a map would say so. */
export function readingOf(
  source: Source,
  header: Header,
  plan: Plan,
  counts: readonly Count[],
  within: Within,
  rows: number,
): FileReading {
  const firsts = new Map(counts.toReversed().map((count) => [count.column, count.share]));
  for (const { index, terms } of plan.columns) {
    const share = firsts.get(index);
    const isOwn = (...kinds: string[]): boolean => has(terms, ...kinds);
    const statements = share && [
      ...terms.filter(({ kind }) => kind === 'pool' || kind === 'tag'),
      ...(isOwn('category') ? [term('category', share.category)] : []),
      ...(isOwn(...TYPE_KINDS) ? [term(isWithin(share, within) ? 'reserve' : 'type', share.type)] : []),
    ];
    const isGuess =
      isOwn('claim') ||
      (!isOwn('stated') && isOwn('category') && !NATIONAL_CATEGORIES.includes(share?.category ?? OPEN));
    header.take(index, statements ? statementsText(statements) || 'seats' : 'total', isGuess);
  }
  // The header knows only of the rules about a whole name.
  const stated = [...plan.columns, ...plan.unread].filter(({ terms }) => has(terms, 'stated') && !has(terms, 'claim'));
  const names = new Set(stated.map(({ index }) => header.nameOf(index)));
  const columns = header
    .finish()
    .map((column) => (names.has(column.name) ? { ...column, by: 'map' as const } : column));
  return { file: source.name, kind: 'seats', rows, columns };
}
