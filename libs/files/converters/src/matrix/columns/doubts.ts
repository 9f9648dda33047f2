import { categoryKey, NATIONAL_CATEGORIES, OPEN, quote } from '@avantan/market';
import { type Header, mapKey } from '@avantan/tables';
import { type Count, type Share, type Within } from '../counts/counts';
import { possibleParts } from '../labels/levels';
import { isChoiceCode } from './name-columns';
import type { Plan } from './plan';
import { has } from '../labels/terms';

const MOST_SHOWN = 30;

export function unreadDoubts(header: Header, { unread, labels }: Plan): string[] {
  const columns = unread
    .filter(({ terms }) => !has(terms, 'ignored'))
    .map(({ index }) =>
      isChoiceCode(header.nameOf(index))
        ? `column ${quote(header.nameOf(index))} is ignored. If applicants choose by it, say so: ${header.mapFor(index, 'programme')}.`
        : `column ${quote(header.nameOf(index))} is ignored, as its name is not that of a category. If it is one, say so: ${header.mapFor(index, 'category:NAME')}.`,
    );
  const rows = labels.flatMap(({ index, terms }) =>
    [...terms]
      .filter(([, each]) => has(each, 'other') && !has(each, 'ignored'))
      .map(
        ([label]) =>
          `rows with ${quote(label)} are ignored, as that is not the name of a category. If it is one, say so: ${header.mapFor(index, 'category:NAME', label)}.`,
      ),
  );
  return [...columns, ...rows.slice(0, MOST_SHOWN)];
}

/** A rule about a word, or about a column's place, can reach further than was meant. */
export function setAsideDoubts(header: Header, { unread, labels }: Plan): string[] {
  const subjects = new Set(
    header.mapped?.rules.map((rule) => mapKey(rule.form === 'value' ? rule.value : rule.column)),
  );
  const byPlace = [...header.written.keys()].filter((column) => header.isMapped(column) && header.cells[column] === '');
  const names = [
    ...[...byPlace, ...unread.filter(({ terms }) => has(terms, 'ignored')).map(({ index }) => index)].map((column) =>
      header.nameOf(column),
    ),
    ...labels.flatMap(({ terms }) => [...terms].filter(([, each]) => has(each, 'ignored')).map(([label]) => label)),
  ].filter((name) => name !== '' && !subjects.has(mapKey(name)));
  return names.length > 0
    ? [`the map sets aside ${names.slice(0, MOST_SHOWN).map(quote).join(', ')}. Make sure that no seats are there.`]
    : [];
}

export function categoryDoubts(
  header: Header,
  { categoryColumn }: Plan,
  counts: readonly Count[],
  isChecked: boolean,
): string[] {
  const shares = new Map<string, Share>(counts.map(({ share }) => [categoryKey(share.category), share]));
  const guessed = [...shares.values()]
    .filter(({ category, isStated }) => !isStated && !NATIONAL_CATEGORIES.includes(category))
    .map(({ category }) => category);
  const offer = (name: string, meaning: string): string => header.mapRule(name.replaceAll('=', ' '), meaning);
  const doubts = [...possibleParts(guessed)]
    .slice(0, MOST_SHOWN)
    .map(
      ([words, names]) =>
        `${names.slice(0, MOST_SHOWN).map(quote).join(', ')}: taken as ${names.length > 1 ? 'categories of their' : 'a category of its'} own. ` +
        `If ${quote(words)} is a reserve or a pool, say so: ${offer(words, 'type:NAME')} or ${offer(words, 'pool:NAME')}.`,
    );
  if (!isChecked && categoryColumn === undefined && guessed.length > 0) {
    const last = guessed.at(-1)!;
    doubts.push(
      `there is no total column to check against. Make sure that each of these is a category: ${guessed.slice(0, MOST_SHOWN).map(quote).join(', ')}. ` +
        `Set aside one that is not, as in ${offer(last, 'ignored')}.` +
        (guessed.length === shares.size
          ? ` If there are no categories, say which column has the seats, as in ${header.mapFor(counts.at(-1)!.column, 'seats')}.`
          : ''),
    );
  }
  if (!shares.has(OPEN) && guessed.length > 0) {
    const sizes = new Map<string, number>();
    for (const { share, seats } of counts) sizes.set(share.category, (sizes.get(share.category) ?? 0) + seats);
    const largest = guessed.reduce((one, other) => (sizes.get(other)! > sizes.get(one)! ? other : one));
    doubts.push(
      `no category is ${OPEN}, so each seat is only for those who have its category. If ${quote(largest)} is open to all, say so: ${offer(largest, `category:${OPEN}`)}.`,
    );
  }
  return doubts;
}

export function poolDoubts(counts: readonly Count[]): string[] {
  const open = counts.filter(({ share }) => share.pool !== '' && share.requires === '' && share.meritList === '');
  const pools = [...new Set(open.map(({ share }) => share.pool))].slice(0, MOST_SHOWN).map(quote);
  if (pools.length === 0) return [];
  return [
    `every applicant can ask for these pools: ${pools.join(', ')}. For one that is only for some, add "; tag:NAME" to its rule. For a column, write "pool:*; tag:*".`,
  ];
}

export function typeDoubt(
  header: Header,
  type: string,
  words: readonly string[],
  within: Within,
  isUnsure: boolean,
): string {
  const taken = within.has(type) ? "among their category's seats" : 'further seats of their category';
  const start = `the seats under ${words.map(quote).join(' and ')} are taken as ${taken}, reserved for the type ${quote(type)}`;
  if (!isUnsure) return `${start}, as the totals show.`;
  const offer = (kind: string): string => words.map((word) => header.mapRule(word, `${kind}:${type}`)).join(' ');
  return (
    `${start}. No total shows whether that is so. If it is, say so: ${offer('type')}. ` +
    `If they are counted in the category's already: ${offer('reserve')}.`
  );
}
