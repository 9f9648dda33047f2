import { didYouMean, quote } from '@avantan/market';
import { ABSENT, type Header, wordsOf } from '@avantan/tables';

export type Order = 'asc' | 'desc';

/** One thing that applicants are compared by: a column, or a weighted sum of columns. */
export interface Criterion {
  readonly name: string;
  readonly terms: readonly { readonly column: number; readonly weight: number }[];
  /** Each is undefined unless the user stated it. */
  readonly form: 'date' | 'number' | undefined;
  readonly order: Order | undefined;
}

const STATED = /(?::\s*(date|number)\s*)?(?::\s*(asc|desc)\s*)?$/i;

/** Reads `maths+0.5*physics,dob:date:asc`. A column's own name is tried first, as it can have any of those signs in it. */
export function criteriaIn(header: Header, texts: readonly string[]): Criterion[] {
  const isColumn = (name: string): boolean => columnsNamed(header, name).length > 0;
  const nameIn = (text: string): string => text.replace(STATED, '').trim();
  return texts
    .flatMap((text) => (isColumn(nameIn(text)) ? [text] : text.split(',')))
    .map((text) => {
      const name = nameIn(text);
      const terms = (isColumn(name) ? [name] : name.split('+')).map((term) => {
        const [, weight = '1', column = term] = (!isColumn(term) && /^\s*(\d+(?:\.\d+)?)\s*\*(.*)$/.exec(term)) || [];
        return { column: columnOf(header, column.trim()), weight: Number(weight) };
      });
      const [, form, order] = STATED.exec(text.toLowerCase())!;
      return { name, terms, form: form as Criterion['form'], order: order as Criterion['order'] };
    });
}

/** A criterion as an option that can be pasted into a command. */
export function byOption({ name, form, order }: Pick<Criterion, 'name'> & Partial<Criterion>): string {
  const text = [name.replace(/[\s\p{Cc}]+/gu, ' '), form, order].filter(Boolean).join(':');
  return `--by ${/["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`}`;
}

function columnsNamed(header: Header, name: string): number[] {
  const [key, words, columns] = [name.trim().toLowerCase(), wordsOf(name), [...header.cells.keys()]];
  const exact = columns.filter((column) => key !== '' && header.nameOf(column).toLowerCase() === key);
  if (exact.length > 0 || /[+,*]/.test(name)) return exact;
  if (key === 'applicant') return header.find('applicant');
  const alike = columns.filter(
    (column) => words !== '' && [header.words[column], wordsOf(header.nameOf(column))].includes(words),
  );
  return alike.length > 0 ? alike : columns.filter((column) => key === `column ${column + 1}`);
}

function columnOf(header: Header, name: string): number {
  const columns = columnsNamed(header, name);
  if (columns.length > 1) {
    const places = columns.slice(0, 4).map((column) => quote(`column ${column + 1}`));
    header.refuse(`more than one column is called ${quote(name)}. In --by, write ${places.join(' or ')} for it.`);
  }
  const [column = ABSENT] = columns;
  if (column !== ABSENT) return column;
  return header.refuse(
    `there is no column ${quote(name)} to rank by.${didYouMean(name, header.written, ` ${header.describe()}`)}`,
  );
}
