import { type Choice, quote, type SeatMatrix } from '@avantan/market';
import { ABSENT, type Header, type Row } from '@avantan/tables';
import { categoryMeant } from '../national-category';

type Take = (preference: number | undefined, choice: Choice) => void;
type ChoicesIn = (row: Row, take: Take) => void;

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const NUMERALS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];
const NUMBER = `\\d{1,9}|(?<= )(?:${NUMERALS.join('|')})`;
const ORDINAL = `\\d{1,9} ?(?:st|nd|rd|th)|${ORDINALS.join('|')}`;
const OF = '(?:(?:branch|course|program(?:me)?) )?';

/** As in `Choice 3`, `Branch Preference III`, `3rd option` or `Your third choice`. A file uses one of these words, the first that it has. */
const NUMBERED = ['choice', 'preference', 'pref', 'option', 'priority'].map(
  (word) => new RegExp(`^(?:your )?(?:${OF}${word} ?(?:no ?)?(${NUMBER})|(${ORDINAL}) ${OF}${word})$`),
);

function numberIn(word: string): number {
  return Math.max(NUMERALS.indexOf(word), ORDINALS.indexOf(word)) + 1 || parseInt(word, 10);
}

export function choiceKeys(header: Header): number[] {
  const [first] = wideColumns(header);
  return first ? [header.first('applicant'), first.index] : header.firsts('applicant', 'preference', 'programme');
}

/** Reads the long form, a row for each choice, or the wide form, a row for each applicant. */
export function choiceReader(header: Header, seats: SeatMatrix, warnings: string[]): ChoicesIn {
  const columns = wideColumns(header);
  const choicesIn = columns.length > 0 ? wideForm(header, columns, seats, warnings) : longForm(header, seats);
  warnings.push(...header.nearMisses(['applicant', 'preference', 'programme', 'category']));
  return choicesIn;
}

function longForm(header: Header, seats: SeatMatrix): ChoicesIn {
  const [preference, programme] = header.required('preference', 'programme');
  const category = header.optional('category');
  return (row, take) => {
    const [id, name] = [row.text(programme), row.text(category)];
    const isPlain = name === '' || (!seats.category(name) && row.isNone(category));
    take(
      row.whole(preference, 0),
      isPlain ? id : { programme: id, category: seats.category(name) ? name : categoryMeant(name) },
    );
  };
}

interface WideColumn {
  readonly index: number;
  readonly preference: number;
}

function wideColumns(header: Header): WideColumn[] {
  const isLong = header.first('programme', []) !== ABSENT || !header.firsts('preference', 'programme').includes(ABSENT);
  if (isLong) return [];
  // A form adds remarks such as "(optional)", and puts a grid's question before its rows: "Your choices [Choice 1]".
  const names = header.cells.map((cell) => {
    const name = cell.slice(-300).toLowerCase();
    const inner = /\[([^[\]]*)\]$/.exec(name)?.[1] ?? name.replace(/\((?:optional|required|if any)\)/, '');
    return inner.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? '';
  });
  const families = NUMBERED.map((pattern) =>
    names.flatMap((name, index) => {
      const match = pattern.exec(name);
      return match ? [{ index, preference: numberIn(match[1] ?? match[2]!) }] : [];
    }),
  );
  return families.find((columns) => columns.length > 0) ?? [];
}

function wideForm(header: Header, columns: readonly WideColumn[], seats: SeatMatrix, warnings: string[]): ChoicesIn {
  const seen = new Set<number>();
  for (const { index, preference } of columns) {
    if (seen.has(preference)) header.refuse(`column ${quote(header.cells[index]!)} appears twice. Keep one.`);
    seen.add(preference);
    header.take(index, `choice ${preference}`);
  }
  for (const index of header.ignored().filter((column) => /choice|preference|\d$/i.test(header.cells[column]!)))
    warnings.push(`${header.ignores(index)} If it holds choices, name it like "choice 3".`);

  return (row, take) => {
    for (const { index, preference } of columns)
      if (seats.programme(row.text(index)) || !row.isNone(index)) take(preference, row.text(index));
  };
}
