import { OPEN } from '@avantan/market';
import { isOpenByAnotherName, nationalCategoryMeant } from '@avantan/market-files';
import type { Phrase } from './lexicon';
import { has, namesOf, term, type Terms, TYPE_KINDS } from './terms';

/** One way in which a matrix divides its seats: a row of its header, or a column of labels. */
export interface Level {
  readonly labels: ReadonlyMap<string, Phrase>;
  /** Its column is called the category. */
  readonly isNamed?: boolean;
}

/** Words of a label that could be a reserve, a pool or nothing at all, so that only the user can say. */
export interface Puzzle {
  readonly label: string;
  readonly words: string;
}

const JOINED = /^([A-Z]?)(OPEN|GEN|OBC|EWS|SC|ST)([A-Z]{0,2})$/;

/** The level that holds the categories: the one with most of those that we know. The first wins a tie. */
export function categoryLevel(levels: readonly Level[]): Level | undefined {
  const score = ({ labels, isNamed }: Level): number => {
    const phrases = [...labels.values()].filter(({ terms }) => !has(terms, 'ignored', 'other'));
    const known = phrases.flatMap(({ terms, rest }) => [
      ...namesOf(terms, 'category'),
      ...piecesOf(rest).map(({ stem }) => stem),
    ]);
    const unknown = new Set(phrases.map(({ rest }) => rest).filter(Boolean));
    return new Set(known).size + (isNamed ? 0.5 : 0) + 0.4 * (1 - 1 / (1 + unknown.size));
  };
  return levels.toSorted((one, other) => score(other) - score(one)).find((level) => score(level) > 0);
}

/** Among the categories, what is not understood is a category of the authority's own. Elsewhere it is not seats. */
export function termsAt({ terms, rest }: Phrase, isCategory: boolean): Terms {
  if (rest === '' || has(terms, 'category')) return terms;
  return [...terms, isCategory ? term('category', rest) : term('other')];
}

/** A name such as `GM`, if no other could be the open category. */
export function openByAnotherName(levels: readonly Level[]): string | undefined {
  const phrases = levels.flatMap(({ labels }) => [...labels.values()]);
  if (phrases.some(({ terms }) => namesOf(terms, 'category').includes(OPEN) && !has(terms, ...TYPE_KINDS)))
    return undefined;
  const [name, rival] = new Set(phrases.map(({ rest }) => rest).filter(isOpenByAnotherName));
  return rival === undefined ? name : undefined;
}

/** Across the categories, "General" says only that the seats are under no reserve. */
export function withoutOpen({ terms, rest }: Phrase): Phrase {
  return {
    terms: terms.filter(({ kind, name }) => kind !== 'category' || name !== OPEN || has(terms, 'stated')),
    rest,
  };
}

/**
 * Among the categories, `SC-A` can be one. But words that stand beside several national categories, or beside the open
 * one, cut across them. Letters that are joined on, as in Karnataka's `SCG` and `STG`, do so only beside the open one.
 */
export function puzzlesAt({ labels }: Level, isCategory: boolean): Puzzle[] {
  const open = [...labels].filter(
    ([, { terms, rest }]) => rest !== '' && !has(terms, 'ignored', 'other', 'total', 'spelling'),
  );
  const whole = open.filter(([, { terms }]) => !isCategory || has(terms, 'category'));
  const pieces = open
    .filter(([, { terms }]) => isCategory && !has(terms, 'category'))
    .flatMap(([label, { rest }]) => piecesOf(rest).map((piece) => ({ label, ...piece })));
  const stems = new Map<string, Set<string>>();
  for (const { words, stem } of pieces) stems.set(words, (stems.get(words) ?? new Set<string>()).add(stem));
  return [
    ...whole.map(([label, { rest }]) => ({ label, words: rest })),
    ...pieces.filter(
      ({ words }) => stems.get(words)!.has(OPEN) || (stems.get(words)!.size > 1 && !words.includes('*')),
    ),
  ];
}

/** Of these categories, those that could be parts of national ones, by what they add: `HS` for `SC (HS)`. */
export function possibleParts(names: readonly string[]): Map<string, string[]> {
  const parts = new Map<string, string[]>();
  for (const name of names)
    for (const { words } of piecesOf(name)) parts.set(words, [...(parts.get(words) ?? []), name]);
  return new Map([...parts].filter(([words, some]) => !words.includes('*') || some.length > 1));
}

/** What a name has beside a national category, in the form in which a rule would be about it. */
function piecesOf(name: string): { readonly stem: string; readonly words: string }[] {
  if (isOpenByAnotherName(name)) return [];
  const [, before, middle, after] = JOINED.exec(name) ?? [];
  if (middle) {
    const affixes = [before && `${before}*`, after && `*${after}`];
    return affixes.flatMap((words) => (words ? [{ stem: nationalCategoryMeant(middle)!, words }] : []));
  }
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu)?.slice(0, 20) ?? [];
  for (const length of [2, 1]) {
    for (let at = 0; at + length <= words.length; at++) {
      const stem = nationalCategoryMeant(words.slice(at, at + length).join(' '));
      const sides = [words.slice(0, at), words.slice(at + length)].filter((side) => side.length > 0);
      if (stem) return sides.map((side) => ({ stem, words: side.join(' ') }));
    }
  }
  return [];
}
