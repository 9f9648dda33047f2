import { quote } from '@avantan/market';
import { type Header, mapKey } from '@avantan/tables';
import type { Puzzle } from './levels';

interface Puzzles {
  /** Undefined for a row of the header. */
  readonly column?: number;
  readonly isCategory: boolean;
  readonly puzzles: readonly Puzzle[];
}

const MOST_SHOWN = 12;

const GUIDE =
  'a rule about a word holds for every label that has it. type: gives further seats of the category, reserved for a ' +
  'type; reserve: is "of which"; pool: keeps seats apart, and with "; tag:NAME" only for those who have the tag; ' +
  'seats are ordinary ones.';

/** Asks once about each word, however many labels have it. */
export function refusePuzzles(header: Header, levels: readonly Puzzles[]): void {
  const questions = new Map<string, () => string>();
  for (const { column, isCategory, puzzles } of levels) {
    const values = column === undefined ? [] : puzzles.filter(({ label, words }) => label === words);
    if (values.length > 0) questions.set(`\0${column}`, () => aboutValues(header, column!, values));
    for (const puzzle of puzzles.filter((each) => column === undefined || each.label !== each.words)) {
      if (!questions.has(mapKey(puzzle.words)))
        questions.set(mapKey(puzzle.words), () => aboutWords(header, puzzle, isCategory, column));
    }
  }
  if (questions.size > 0) header.refuse(...[...questions.values()].slice(0, MOST_SHOWN).map((ask) => ask()), GUIDE);
}

function aboutWords(header: Header, { label, words }: Puzzle, isCategory: boolean, column?: number): string {
  const offer = (meaning: string): string => header.mapRule(words.replaceAll('=', ' '), meaning);
  const where = column === undefined ? 'the header' : `column ${quote(header.nameOf(column))}`;
  const what = words === label ? quote(words) : `${quote(words)} in ${quote(label)}`;
  const more = isCategory && words !== label ? ` If it is part of a category's name: ${offer('category')}.` : '';
  return `${where} has ${what}, which could mean several things. Say which: ${meaningsOf(words).map(offer).join(' or ')}.${more}`;
}

function aboutValues(header: Header, column: number, puzzles: readonly Puzzle[]): string {
  const values = puzzles.slice(0, MOST_SHOWN).map(({ label }) => quote(label));
  const { label } = puzzles[0]!;
  const whole = ['pool', 'merit_list', 'ignored'].map((meaning) => header.mapFor(column, meaning));
  const each = meaningsOf(label).map((meaning) => header.mapFor(column, meaning, label));
  return (
    `column ${quote(header.nameOf(column))} has ${values.join(', ')}${puzzles.length > values.length ? ', …' : ''}, which could mean several things. ` +
    `Say what the column is: ${whole.join(' or ')}. Or say what each value is, as in ${each.join(' or ')}.`
  );
}

function meaningsOf(words: string): string[] {
  const name = words.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ').trim() || 'NAME';
  return [`type:${name}`, `reserve:${name}`, `pool:${name}`, 'seats', 'ignored'];
}
