import { STATEMENT_KINDS } from '@avantan/market-files';
import { type Header, mapKey, type MapRule, meansNone, nameKey, statementsIn } from '@avantan/tables';
import type { Level } from '../labels/levels';
import { type Lexicon, type Phrase, termsMeant } from '../labels/lexicon';
import { has, term, type Terms, TYPE_KINDS } from '../labels/terms';

/** A column that says which seats a row holds, as `Seat Type` does in a long form. Its labels are the cells as written. */
export interface LabelColumn extends Level {
  readonly index: number;
  readonly isNamed: boolean;
}

/** A column's cells: as written, and as the map has changed them. */
export interface Cells {
  readonly written: readonly string[];
  readonly mapped: readonly string[];
}

const CATEGORY = [/^(?:seat |reservation )?(?:category|community)(?: code| name)?$|^seat type$/];
const BY_MAP = ['CATEGORY', 'HORIZONTAL', 'GENDER'];

/** Whether the map says that the column holds labels. */
export function isMappedAsLabels(header: Header, index: number): boolean {
  if (!header.isMapped(index)) return false;
  return BY_MAP.includes(nameKey(header.cells[index]!)) || patternOf(header, index) !== undefined;
}

export function labelColumn(header: Header, index: number, cells: Cells, lexicon: Lexicon): LabelColumn {
  const pattern = patternOf(header, index);
  const rules = valueRules(header, index);
  const phraseOf = (written: string, mapped: string): Phrase => {
    const rule = rules.get(mapKey(written));
    const stated = rule && termsMeant(rule);
    if (stated) return { terms: [...stated, term('stated')], rest: '' };
    if (meansNone(mapped)) return { terms: [], rest: '' };
    if (!pattern) return lexicon.read(mapped);
    return {
      terms: pattern.map(({ kind, name }) =>
        term(
          kind,
          name.replaceAll('*', () => mapped),
        ),
      ),
      rest: '',
    };
  };

  const labels = new Map<string, Phrase>();
  cells.written.forEach((text, at) => labels.has(text) || labels.set(text, phraseOf(text, cells.mapped[at]!)));
  return { index, labels, isNamed: header.find('category', CATEGORY).includes(index) };
}

/** Whether a label is wholly made of categories and types that we know, or has a word that the map explains. */
export function hasKnownLabel({ labels }: Level): boolean {
  return [...labels.values()].some(
    ({ terms, rest }) => has(terms, 'stated') || (rest === '' && has(terms, 'category', 'pool', ...TYPE_KINDS)),
  );
}

/** The statements that each cell completes, as in `pool:*`. */
function patternOf(header: Header, index: number): Terms | undefined {
  if (!header.isMapped(index)) return undefined;
  const name = header.cells[index]!;
  if (nameKey(name) === 'POOL') return [term('pool', '*')];
  if (nameKey(name) === 'REQUIRES') return [term('tag', '*')];
  // A pool has one merit list.
  if (nameKey(name) === 'MERIT LIST') return [term('pool', '*'), term('list', '*')];
  return name.includes('*') ? statementsIn(name, STATEMENT_KINDS) : undefined;
}

/** The map's rules about values in this column, by the value's key. */
function valueRules(header: Header, column: number): Map<string, MapRule> {
  const subjects = ['*', header.written[column] ?? '', `column ${column + 1}`].map(mapKey);
  return new Map(
    (header.mapped?.rules ?? []).flatMap((rule) =>
      rule.form === 'value' && subjects.includes(mapKey(rule.column)) ? [[mapKey(rule.value), rule] as const] : [],
    ),
  );
}
