import { OPEN } from '@avantan/market';
import { nationalCategoryMeant, STATEMENT_KINDS } from '@avantan/market-files';
import { type Mapping, type MapRule, nameKey, oneLine, Reach, statementsIn } from '@avantan/tables';
import { GAP, isOtherNumber, LETTER, usualWordsIn, type Wording } from './usual-words';
import { has, namesOf, term, type Terms } from './terms';

/** A label, such as `SC (Female)`, as far as it is understood. */
export interface Phrase {
  readonly terms: Terms;
  /** The words that nothing explains. */
  readonly rest: string;
}

interface Entry extends Wording {
  readonly rule?: MapRule;
}

const LONGEST_LABEL = 300;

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
    this.entries = (map?.rulesFor('seats') ?? [])
      .filter(({ form }) => form === 'column')
      .flatMap(entriesOf)
      .filter(({ rule, terms }) => has(terms, ...STATEMENT_KINDS) || !names.has(nameKey(rule!.column)))
      .sort((one, other) => other.rule!.column.length - one.rule!.column.length);
  }

  read(label: string): Phrase {
    const terms: Terms[] = [];
    if (label.length > LONGEST_LABEL) return { terms: [], rest: oneLine(label) };
    let rest = spaced(label);
    // Letters are cut off last, so that a rule about *H leaves PH whole.
    const [words, affixes] = [false, true].map((wanted) => this.entries.filter(({ rule }) => isAffix(rule) === wanted));
    const entries: Entry[] = [...words!, ...usualWordsIn(rest), ...affixes!];
    for (const { pattern, terms: meant, rule } of entries) {
      if (rest.search(pattern) < 0 || (isAffix(rule) && nationalCategoryMeant(rest))) continue;
      if (rule) this.map!.note(rule, Reach.Used);
      for (const type of namesOf(meant, 'claim'))
        this.claims.set(type, (this.claims.get(type) ?? new Set<string>()).add(rest.match(pattern)![0]));
      rest = tidied(rest.replace(pattern, rule?.meaning === 'category' ? '$&' : ' '));
      terms.push(meant);
    }
    if (terms.length === 0 && !nationalIn(rest)) rest = oneLine(label);
    if (isOtherNumber(spaced(rest))) terms.push([term('other')]);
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
  if (!terms || words === '' || rule.meaning.includes('*')) return [];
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
