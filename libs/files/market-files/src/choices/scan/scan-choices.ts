import { InputError, MOST_CHOICES } from '@avantan/market';
import { Header } from '@avantan/tables';
import { MARKET_GLOSSARY } from '../../glossary';
import { CHOICES_LIMIT } from '../../limits';
import { instituteColumns } from '../../programmes/programme-cells';
import { type Page, Run } from '../choice-page';
import { Automaton } from './automaton';
import { type Field, PlainCsv, textOf } from './plain-csv';

export interface Scan {
  readonly header: readonly string[];
  /**
   * A choice for each line after the header. In place of each value stands the number of its text, and in place of a code
   * the programme's above the category's.
   */
  readonly pages: readonly Page[];
  /** For each of `COLUMNS`, its texts by number. Number 0 is the empty text. */
  readonly texts: readonly (readonly string[])[];
}

export const COLUMNS = ['applicant', 'preference', 'programme', 'category'] as const;

/** Set beside a row's preference if it has text in a column that is ignored. */
export const HAS_MORE = 1 << 30;

/** The automaton gives three numbers for each row. */
enum Place {
  Applicant,
  Preference,
  Code,
  Size,
}

const FIELDS = [
  { offset: Place.Applicant, shift: 0, most: HAS_MORE },
  { offset: Place.Preference, shift: 0, most: HAS_MORE },
  { offset: Place.Code, shift: 8, most: 1 << 23 },
  { offset: Place.Code, shift: 0, most: 1 << 8 },
];
const IGNORED: Field = { offset: Place.Preference, valueOf: () => HAS_MORE };

export const CHUNK_BYTES = 1 << 18;

/**
 * Splits a choices file of the long form into cells, and judges none of them. It takes plain CSV only, with the header on
 * the first line and no column for the institute. For anything else it returns undefined, and the file is left to the general reader, its twin in the tests.
 *
 * A chunk has `CHUNK_BYTES` at most, and the first has the whole header.
 */
export function scanChoices(chunks: IterableIterator<Buffer>, mostLines = CHOICES_LIMIT.rows): Scan | undefined {
  const first = (chunks.next().value as Buffer | undefined) ?? Buffer.of();
  const headerBytes = first.indexOf('\n') + 1;
  const { header, columns } = headerIn(first.toString('latin1', 0, headerBytes)) ?? {};
  if (!header || !columns) return undefined;

  const numbers = COLUMNS.map(() => new Map([['', 0]]));
  // These preferences are their own numbers, so only they can make a run of several.
  const preferences = numbers[COLUMNS.indexOf('preference')]!;
  for (let preference = 1; preference <= MOST_CHOICES; preference++) preferences.set(String(preference), preference);
  const fields = header.map((_, column) => fieldFor(columns.indexOf(column), numbers));
  const automaton = new Automaton(new PlainCsv(fields, Place.Size), CHUNK_BYTES);

  const pages: Page[] = [];
  let lines = 0;
  let isLineOpen = false;
  const take = (chunk: Buffer, isLast = false): boolean => {
    if (chunk.length > 0) isLineOpen = chunk.at(-1) !== 0x0a;
    const page = automaton.take(chunk, isLast, toPage);
    return page !== undefined && (lines += page.codes.length) <= mostLines && pages.push(page) > 0;
  };
  if (!take(first.subarray(headerBytes))) return undefined;
  for (const chunk of chunks) if (!take(chunk)) return undefined;
  if (!take(Buffer.from(isLineOpen ? '\n' : ''), true)) return undefined;
  return { header, pages, texts: numbers.map((texts) => [...texts.keys()]) };
}

/** It writes the runs over the rows, which it is always ahead of. */
function toPage(rows: Int32Array): Page {
  const codes = new Int32Array(rows.length / Place.Size);
  let [end, applicant, next] = [0, -1, -1];
  for (let at = 0, row = 0; at < rows.length; at += Place.Size, next++) {
    const preference = rows[at + Place.Preference]!;
    codes[row++] = rows[at + Place.Code]!;
    if (rows[at + Place.Applicant] === applicant && preference === next && isPlainAfterFirst(preference)) {
      rows[end - Run.Size + Run.Length]!++;
      continue;
    }
    rows[end + Run.Applicant] = applicant = rows[at + Place.Applicant]!;
    rows[end + Run.Preference] = next = preference;
    rows[end + Run.Length] = 1;
    end += Run.Size;
  }
  return { runs: rows.slice(0, end), codes };
}

function isPlainAfterFirst(preference: number): boolean {
  return (preference & ~HAS_MORE) > 1 && (preference & ~HAS_MORE) <= MOST_CHOICES;
}

/** `columns` says where each of `COLUMNS` is. */
function headerIn(line: string): { header: string[]; columns: number[] } | undefined {
  const cells = line
    .replace(/^\xef\xbb\xbf|\r?\n$/g, '')
    .split(',')
    .map(textOf);
  if (!cells.every((cell) => cell !== undefined)) return undefined;
  try {
    const header = new Header(cells, '', MARKET_GLOSSARY);
    if (instituteColumns(header).length > 0) return undefined;
    const columns = [...header.required('applicant', 'preference', 'programme'), header.optional('category')];
    return { header: cells, columns };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function fieldFor(role: number, numbers: readonly Map<string, number>[]): Field {
  if (role < 0) return IGNORED;
  const [{ offset, shift, most }, texts] = [FIELDS[role]!, numbers[role]!];
  const valueOf = (text: string): number | undefined => {
    const number = texts.get(text) ?? texts.size;
    texts.set(text, number);
    return number < most ? number << shift : undefined;
  };
  return { offset, valueOf };
}
