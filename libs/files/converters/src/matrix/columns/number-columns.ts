import { quote } from '@avantan/market';
import { type Header, meansNone, nameKey, wholeNumberIn } from '@avantan/tables';
import type { Level } from '../labels/levels';
import { type Lexicon, type Phrase, termsMeant } from '../labels/lexicon';
import { has, term } from '../labels/terms';

/** A column that may hold seats. */
export interface NumberColumn {
  readonly index: number;
  readonly isEmpty?: boolean;
  /** Its label in each row of the header. A column with one label has it in no particular row. */
  readonly phrases: readonly (Phrase & { readonly label: string; readonly depth?: number })[];
}

/** These mean the total only where no column is called that: an intake can include seats outside the counselling. */
const INTAKE = /^((SANCTIONED|APPROVED) )?(INTAKE|CAPACITY)$/;

/** Half its cells are enough, so that a slip in one cannot hide a column. */
export function holdsCounts(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => !meansNone(cell));
  if (filled.length === 0) return cells.every((cell) => /^[-–—]$/.test(cell));
  return 2 * filled.filter((cell) => wholeNumberIn(cell) >= 0).length >= filled.length;
}

export function numberColumn(
  header: Header,
  index: number,
  parts: readonly (readonly string[])[],
  lexicon: Lexicon,
): NumberColumn {
  const own = parts[index] ?? [];
  const labels = own.flatMap((label, depth) => (label ? [{ label, depth }] : []));
  const last = nameKey(labels.at(-1)?.label ?? '');
  // An upper cell such as "Reserved" is only a caption if the lower one needs no help to be told apart.
  const isAlone = parts.every((other, at) => at === index || nameKey(other.findLast(Boolean) ?? '') !== last);
  const phrases = labels.map(({ label, depth }, at) => {
    const { terms, rest } = lexicon.read(label);
    const isCaption = isAlone && at < labels.length - 1 && !has(lexicon.read(labels.at(-1)!.label).terms, 'claim');
    return {
      label,
      terms,
      rest: isCaption || INTAKE.test(nameKey(rest)) ? '' : rest,
      ...(labels.length > 1 && { depth }),
    };
  });
  if (!header.isMapped(index)) return { index, phrases };

  const stated = termsMeant({ meaning: header.cells[index]!, text: '' });
  if (!stated)
    header.refuse(
      `the map makes column ${quote(header.nameOf(index))} ${quote(header.cells[index]!)}, which a matrix has no use for.`,
    );
  // `SC Female is reserve:Female` leaves the category as the name has it.
  const isPartial = has(stated, 'type', 'reserve', 'pool') && !has(stated, 'category');
  const kept = isPartial ? phrases.flatMap(({ terms }) => terms.filter(({ kind }) => kind === 'category')) : [];
  return { index, phrases: [{ label: header.nameOf(index), terms: [...stated, ...kept, term('stated')], rest: '' }] };
}

/** A level for each row of the header, and last, one for the columns that have a single label. */
export function headerLevels(columns: readonly NumberColumn[], depths: number): Level[] {
  const phrases = columns.flatMap((column) => column.phrases);
  return [...Array.from({ length: depths }, (_, depth) => depth), undefined].map((depth) => ({
    labels: new Map(phrases.filter((phrase) => phrase.depth === depth).map((phrase) => [phrase.label, phrase])),
  }));
}
