import { didYouMean, quote } from '@avantan/market';
import { type Statement, statementsIn, statementsText } from './statement';

/** The words that a map can use. */
export interface Vocabulary {
  readonly files: readonly string[];
  readonly columns: readonly string[];
  /** Names that carry a value, such as `choice 3`. */
  readonly families: RegExp;
  /** Of statements. */
  readonly kinds: readonly string[];
}

interface Written {
  /** As the user wrote it. */
  readonly text: string;
  /** Undefined for any file. */
  readonly file: string | undefined;
  readonly column: string;
}

/** In each form, a meaning that is empty sets the column or the value aside. */
export type MapRule = Written & { readonly meaning: string } & (
    | { readonly form: 'column' }
    | { readonly form: 'every' }
    | { readonly form: 'sheet' }
    | { readonly form: 'value'; readonly value: string; readonly statements: readonly Statement[] | undefined }
  );

export const SHEET = 'the sheet';
/** The meaning of a value whose rows are no part of the table. */
export const SKIPPED = 'skipped';

const NOTHING = /^(?:ignored?|nothing)$/i;
const FORM = 'Write it as "Appl ID is applicant" or "Gender=Female is type:women".';

/** Names and values in a map ignore letter case and spacing. */
export function mapKey(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

/** A rule, or what is wrong with it. A column's name can have " is " in it, so the last one counts. */
export function mapRuleIn(text: string, vocabulary: Vocabulary): MapRule | string {
  const at = text.lastIndexOf(' is ');
  if (at < 0) return `has no " is ". ${FORM}`;
  const [start, right] = [text.slice(0, at), text.slice(at + 4).trim()];
  const prefix = start.slice(0, Math.max(0, start.indexOf(':')));
  const file = vocabulary.files.find((name) => name === mapKey(prefix));
  const left = start.slice(file ? prefix.length + 1 : 0).trim();
  const meaning = NOTHING.test(right) ? '' : right;
  const statements = statementsIn(right, vocabulary.kinds);

  const equals = left.indexOf('=');
  if (left === '' || equals === 0) return `names no column. ${FORM}`;
  if (equals > 0) {
    const [column, value] = [left.slice(0, equals).trim(), left.slice(equals + 1)];
    return { form: 'value', text, file, column, value, meaning, statements };
  }
  if (mapKey(left) === SHEET) return { form: 'sheet', text, file, column: SHEET, meaning: right };
  if (/^every /i.test(left)) {
    if (!file) return `must start with its file, one of ${vocabulary.files.map((name) => `${name}:`).join(' ')}`;
    const column = left.slice('every '.length).trim();
    return unknownColumn(column, vocabulary) ?? { form: 'every', text, file, column, meaning };
  }
  const name = statements ? statementsText(statements) : meaning.replace(/^the /i, '');
  const fault = statements || name === '' ? undefined : unknownColumn(name, vocabulary);
  return fault ?? { form: 'column', text, file, column: left, meaning: name };
}

function unknownColumn(name: string, { columns, families, kinds }: Vocabulary): string | undefined {
  const key = mapKey(name);
  if (families.test(key) || columns.some((column) => column.replace('_', ' ') === key.replace('_', ' ')))
    return undefined;
  const all = [...columns, ...kinds.map((kind) => `${kind}:NAME`), 'ignored'].join(', ');
  return `has ${quote(name)}, which is nothing that a column can be.${didYouMean(name, columns, ` Use one of ${all}.`)}`;
}
