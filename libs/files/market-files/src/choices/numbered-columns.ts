import type { Header } from '@avantan/tables';

export interface NumberedColumn {
  readonly index: number;
  readonly preference: number;
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const NUMERALS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];
const NUMBER = new RegExp(
  `(\\d{1,9})(?: ?(?:st|nd|rd|th)\\b)?|\\b(?:${ORDINALS.join('|')})\\b|(?<= )(?:${NUMERALS.join('|')})$`,
  'g',
);

const OF = '(?:(?:branch|course|program(?:me)?) )?';
/** What is left of `Choice 3`, `Branch Preference III` or `Your third option`. A file uses one of these words, the first that it has. */
const CHOICES = ['choice', 'preference', 'pref', 'option', 'priority'].map(
  (word) => new RegExp(`^(?:your )?${OF}${word}(?: ?no)?$`),
);
const INSTITUTE = /institut|college|\binst\b/;

/** The one number in a text such as `3`, `Choice 3` or `third`, and the words around it. */
export function numberIn(text: string): { preference: number; stem: string } | undefined {
  const words =
    text
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(' ') ?? '';
  const [match, other] = words.matchAll(NUMBER);
  if (!match || other) return undefined;
  const preference = match[1] ? Number(match[1]) : Math.max(NUMERALS.indexOf(match[0]), ORDINALS.indexOf(match[0])) + 1;
  return { preference, stem: words.replace(NUMBER, ' ').replace(/ +/g, ' ').trim() };
}

/** A form adds remarks such as "(optional)", and puts a grid's question before its rows: "Your choices [Choice 1]". */
export function innerName(cell: string): string {
  const name = cell.slice(-300);
  return /\[([^[\]]*)\]$/.exec(name)?.[1] ?? name.replace(/\((?:optional|required|if any)\)/i, '');
}

/** Columns whose names differ only in a number, by the rest of the name. */
export class NumberedColumns {
  private readonly families = new Map<string, NumberedColumn[]>();

  constructor(private readonly header: Header) {
    header.cells.forEach((cell, index) => {
      const { stem, preference = 0 } = numberIn(innerName(cell)) ?? {};
      if (stem !== undefined)
        (this.families.get(stem) ?? this.families.set(stem, []).get(stem)!).push({ index, preference });
    });
  }

  /** Those whose names say that they are choices. */
  get choices(): NumberedColumn[] {
    const [first = [], ...others] = CHOICES.map((pattern) => this.where((stem) => pattern.test(stem)).flat()).filter(
      (columns) => columns.length > 0,
    );
    // The map can name just the columns that the file's own word leaves out.
    const isPartial = first.some(({ index }) => this.header.isMapped(index));
    const rest = isPartial
      ? (others[0] ?? []).filter(({ preference }) => !first.some((one) => one.preference === preference))
      : [];
    return [...first, ...rest];
  }

  /** Each family that starts at 1 and could be choices, such as `P1` and `P2`. Institutes count if there is nothing else. */
  get likely(): NumberedColumn[][] {
    const isRun = (columns: NumberedColumn[]): boolean =>
      columns.length > 1 && columns.some(({ preference }) => preference === 1);
    const others = this.where((stem) => !INSTITUTE.test(stem)).filter(isRun);
    return others.length > 0 ? others : this.where(() => true).filter(isRun);
  }

  institutesOf({ index, preference }: NumberedColumn): number[] {
    const all = this.where((stem) => INSTITUTE.test(stem)).flat();
    const paired = all.some((column) => column.index === index)
      ? []
      : all.filter((column) => column.preference === preference);
    return paired.map((column) => this.header.take(column.index, `institute ${preference}`));
  }

  private where(test: (stem: string) => boolean): NumberedColumn[][] {
    return [...this.families].filter(([stem]) => test(stem)).map(([, columns]) => columns);
  }
}
