import { OPEN } from '@avantan/market';
import { nationalCategoryMeant, STATEMENT_KINDS } from '@avantan/market-files';
import { type Mapping, type MapRule, nameKey, oneLine, Reach, statementsIn } from '@avantan/tables';
import { has, namesOf, term, type Terms } from './terms';

/** A label, such as `SC (Female)`, as far as it is understood. */
export interface Phrase {
  readonly terms: Terms;
  /** The words that nothing explains. */
  readonly rest: string;
}

interface Entry {
  readonly pattern: RegExp;
  readonly terms: Terms;
  readonly rule?: MapRule;
}

const LETTER = '[\\p{L}\\p{M}\\p{N}]';
const GAP = '[^\\p{L}\\p{M}\\p{N}]*';
const LONGEST_LABEL = 300;

function wordPattern(words: string): RegExp {
  return new RegExp(`(?<!${LETTER})(?:${words.replaceAll(' ', GAP)})(?!${LETTER})`, 'giu');
}

const PWD = 'pwd|pwbd|ph';
const USUAL_WORDS: readonly Entry[] = [
  { words: `\\d[\\d.]{0,5}\\s?%|gender neutral|non (?:${PWD})|including supernumerary`, terms: [] },
  { words: '(?:(?:no|number) of )?(?:seats?|vacanc(?:y|ies)|posts?)|only|(?:category|quota)$', terms: [] },
  { words: '(?:grand |sub )?total|tot', terms: [term('total')] },
  { words: 'female|wom[ae]n|girls?|ladies|f', terms: [term('claim', 'Female')] },
  { words: PWD, terms: [term('claim', 'PwD')] },
].map(({ words, terms }) => ({ pattern: wordPattern(words), terms }));

const OTHER_NUMBERS =
  /^(S|SL|SR|SERIAL) ?(NO|NUMBER)$|^(NO|SERIAL)$|\b(CODE|ID|PIN|PINCODE|YEAR|FEES?|PHONE|DURATION|RANKS?|CUT ?OFFS?|PERCENT(AGE|ILE)?)\b/;

/** What the words of a matrix's labels mean. A rule of the map can be about a word, and then holds for each label that has it. */
export class Lexicon {
  private readonly entries: readonly Entry[];
  private readonly claims = new Map<string, Set<string>>();

  constructor(
    private readonly map?: Mapping,
    columns: readonly string[] = [],
  ) {
    const names = new Set(columns.map(nameKey));
    // To set aside a column "PwD" is not to set aside "SC PwD".
    const stated = (map?.rulesFor('seats') ?? [])
      .filter(({ form }) => form === 'column')
      .flatMap(entriesOf)
      .filter(({ rule, terms }) => has(terms, ...STATEMENT_KINDS) || !names.has(nameKey(rule!.column)))
      .sort((one, other) => other.rule!.column.length - one.rule!.column.length);
    this.entries = [
      ...stated.filter(({ rule }) => !isAffix(rule)),
      ...USUAL_WORDS,
      ...stated.filter(({ rule }) => isAffix(rule)),
    ];
  }

  read(label: string): Phrase {
    const terms: Terms[] = [];
    if (label.length > LONGEST_LABEL) return { terms: [], rest: oneLine(label) };
    let rest = spaced(label);
    for (const { pattern, terms: meant, rule } of this.entries) {
      if (rest.search(pattern) < 0 || (isAffix(rule) && nationalCategoryMeant(rest))) continue;
      if (rule) this.map!.note(rule, Reach.Used);
      for (const type of namesOf(meant, 'claim'))
        this.claims.set(type, (this.claims.get(type) ?? new Set<string>()).add(rest.match(pattern)![0]));
      rest = tidied(rest.replace(pattern, rule?.meaning === 'category' ? '$&' : ' '));
      terms.push(meant);
    }
    if (terms.length === 0 && !nationalIn(rest)) rest = oneLine(label);
    if (OTHER_NUMBERS.test(nameKey(spaced(rest)))) terms.push([term('other')]);
    const category = nationalIn(rest);
    if (category) terms.push([term('category', category)]);
    return { terms: terms.flat(), rest: category ? '' : rest };
  }

  /** How the labels so far have spelt a type that we know. */
  wordsFor(type: string): string[] {
    return [...(this.claims.get(type) ?? [])];
  }
}

/** Whether a cell is wholly a usual name for a column of seats. */
export function namesSeats(cell: string): boolean {
  const { terms, rest } = new Lexicon().read(cell);
  const isKnown = rest === '' && has(terms, 'category', 'total', 'claim');
  return isKnown || /^category:|^(sanctioned |approved )?(intake|seats|capacity)$/i.test(cell);
}

/** What the right side of a rule says of a label. Undefined if it is nothing that a label can say. */
export function termsMeant({ meaning, text }: Pick<MapRule, 'meaning' | 'text'>): Terms | undefined {
  const word = meaning.toLowerCase();
  if (word === 'total') return [term('total')];
  if (word === '') return /nothing$/i.test(text) ? [] : [term('ignored')];
  return word === 'seats' ? [] : statementsIn(meaning, STATEMENT_KINDS);
}

/** `L*` is about the start of a word, as in `LOPEN`, and `*R` about its end. */
function entriesOf(rule: MapRule): Entry[] {
  const terms = rule.meaning === 'category' ? [term('spelling')] : termsMeant(rule);
  const words = nameKey(spaced(rule.column)).replaceAll(' AND ', ' (?:AND|&) ');
  if (!terms || words === '') return [];
  const [before, after] = [rule.column.startsWith('*'), rule.column.endsWith('*')];
  const source = `(?<${before ? '=' : '!'}${LETTER})${words.replaceAll(' ', GAP)}(?${after ? '=' : '!'}${LETTER})`;
  return [{ pattern: new RegExp(source, 'giu'), terms: [...terms, term('stated')], rule }];
}

function isAffix(rule: MapRule | undefined): boolean {
  return rule?.column.includes('*') ?? false;
}

/** `PwdGen` is two words, and `PwD` one. */
function spaced(label: string): string {
  return oneLine(label).replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');
}

/** "General" beside another category says only that the seats are not under a reserve. */
function nationalIn(text: string): string | undefined {
  const words = nameKey(text).split(' ');
  const others = words.filter((word) => nationalCategoryMeant(word) !== OPEN);
  return nationalCategoryMeant(text) ?? (others.length === 0 ? OPEN : nationalCategoryMeant(others.join(' ')));
}

/** Without the brackets and signs that joined the words which were taken out. */
function tidied(text: string): string {
  const bare = text.replace(/[([][\s_\-–/,:.&+]*[)\]]/g, ' ').replace(/\s+/g, ' ');
  return bare.replace(/^[\s_\-–/,:.&+]+|[\s_\-–/,:&+]+$/g, '').replace(/^\(([^()]*)\)$/, '$1');
}
