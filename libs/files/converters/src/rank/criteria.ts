import { didYouMean, quote } from '@avantan/market';
import { ABSENT, type Header, wordsOf } from '@avantan/tables';

/** One thing that applicants are compared by: a column, or a weighted sum of columns. */
export interface Criterion {
  readonly name: string;
  readonly terms: readonly { readonly column: number; readonly weight: number }[];
  /** Undefined where none was stated. */
  readonly order: 'asc' | 'desc' | undefined;
}

/** Reads `maths+0.5*physics,dob:asc`. A column's own name is tried first, as it can have any of those signs in it. */
export function criteriaIn(header: Header, texts: readonly string[]): Criterion[] {
  const isColumn = (name: string): boolean => columnsNamed(header, name).length > 0;
  const withoutOrder = (text: string): string => text.replace(/:\s*(?:asc|desc)\s*$/i, '').trim();
  return texts
    .flatMap((text) => (isColumn(withoutOrder(text)) ? [text] : text.split(',')))
    .map((text) => {
      const name = withoutOrder(text);
      const terms = (isColumn(name) ? [name] : name.split('+')).map((term) => {
        const [, weight = '1', column = term] = (!isColumn(term) && /^\s*(\d+(?:\.\d+)?)\s*\*(.*)$/.exec(term)) || [];
        return { name: column.trim(), weight: Number(weight) };
      });
      const order = name === text.trim() ? undefined : /desc\s*$/i.test(text) ? 'desc' : 'asc';
      return {
        name,
        order,
        terms: terms.map((term) => ({ column: columnOf(header, term.name), weight: term.weight })),
      };
    });
}

function columnsNamed(header: Header, name: string): number[] {
  const indexes = [...header.cells.keys()];
  const exact = indexes.filter(
    (index) => name !== '' && header.nameOf(index).toLowerCase() === name.trim().toLowerCase(),
  );
  if (exact.length > 0 || /[+,*]/.test(name)) return exact;
  if (name.trim().toLowerCase() === 'applicant') return header.find('applicant');
  return indexes.filter((index) => header.words[index] !== '' && header.words[index] === wordsOf(name));
}

function columnOf(header: Header, name: string): number {
  const [column = ABSENT, other] = columnsNamed(header, name);
  if (other !== undefined) header.refuse(`column ${quote(name)} appears twice. Keep one.`);
  if (column !== ABSENT) return column;
  return header.refuse(
    `there is no column ${quote(name)} to rank by.${didYouMean(name, header.cells, ` ${header.describe()}`)}`,
  );
}
