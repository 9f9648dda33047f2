import { wholeNumberIn } from '../cells/cell-text';
import type { GridRow } from './grid';
import { ABSENT, type Header } from './header';

/** Each of the labels has one. It is a quicker test than they are. */
const SUM_WORD = /total|कुल|மொத்தம்/i;
const SUM_LABEL =
  /^(?:grand |sub[- ]?|overall )?(?:totals?|कुल(?: योग)?|மொத்தம்)(?: (?:no\.? of )?(?:seats|intake|applicants|candidates|students|records|choices))?(?: ?:[\d, ]*)?$/i;
/** As a spreadsheet labels the sum of a group: `Hill Institute Total`, or `Total for Hill Institute`. */
const GROUP_SUM_LABEL = / \(?(?:sub-?)?total\)?:?$|^(?:grand |sub[- ]?)?total (?:(?:for|of|in) |[(-] ?\p{L})/iu;
const PAGE_FURNITURE = /^(?:page (?:no\.? ?)?\d+(?: ?(?:of|\/) ?\d+)?$|```\w*$|\cZ$)/i;
const NOTE = /^(?:(?:notes?|source|n\.?b\.?) ?:|(?:generated|printed|exported|downloaded) (?:on|at|by)\b|[*#]+ )/i;

export function isSumLabel(cell: string): boolean {
  return SUM_WORD.test(cell) && (SUM_LABEL.test(cell) || GROUP_SUM_LABEL.test(cell));
}

/** Sorting a sheet can move its header down. To take what is above for titles would lose those rows. */
export function belowData({ line }: GridRow): string {
  return `the header is below line ${line}, which looks like a row of the table. Move the header above it.`;
}

/** Tells a table's own rows from what a page puts among them: its title and header again, page numbers, notes and sums. */
export class Clutter {
  private readonly keys: readonly number[];
  private readonly names: readonly string[];
  private readonly titles: ReadonlySet<string>;

  /** Each row of the table fills the first of `keys`. `above` are the rows before the header. No rule looks at `unseen` columns. */
  constructor(
    header: Header,
    keys: readonly number[],
    above: readonly GridRow[],
    private readonly unseen: ReadonlySet<number> = new Set(),
  ) {
    this.keys = keys.filter((column) => column !== ABSENT && column < header.written.length);
    this.names = this.keys.map((column) => squeezed(header.written[column]!));
    this.titles = new Set(above.map(({ cells }) => cells.join('')));
  }

  kindOf(row: readonly string[]): 'furniture' | 'note' | 'sum' | undefined {
    if (this.isPlain(row) && (this.titles.size === 0 || !this.titles.has(row.join('')))) return undefined;
    const cells = this.seen(row);

    const keys = this.keys.map((column) => cells[column] ?? '');
    if (keys.every((cell, at) => squeezed(cell) === this.names[at]) || this.titles.has(row.join('')))
      return 'furniture';
    if ((keys[0] === '' ? cells : keys).some(isSumLabel)) return 'sum';
    const [only, other] = cells.filter((cell) => cell !== '');
    if (other !== undefined) return undefined;
    return only === undefined || PAGE_FURNITURE.test(only) ? 'furniture' : NOTE.test(only) ? 'note' : undefined;
  }

  /** What a message calls a row of sums or a note. */
  labelOf(row: readonly string[]): string {
    const cells = this.seen(row);
    return cells.find(isSumLabel) ?? cells.find(Boolean)!;
  }

  /** Whether a row has the look of one of the table's own. */
  isData(cells: readonly string[]): boolean {
    const isRemark = /^#|:$/.test(cells.find((cell) => cell !== '')!);
    const isFilled = this.keys.every((column) => (cells[column] ?? '') !== '');
    return !isRemark && isFilled && this.keys.length > 1 && this.isPlain(cells);
  }

  private seen(row: readonly string[]): readonly string[] {
    return this.unseen.size === 0 ? row : row.map((cell, column) => (this.unseen.has(column) ? '' : cell));
  }

  /** The quick test that clears nearly every row: it has its first key, a key that is a number, and no label of a sum. */
  private isPlain(cells: readonly string[]): boolean {
    let hasNumber = false;
    for (const column of this.keys) {
      const cell = cells[column] ?? '';
      if (isDigits(cell)) hasNumber = true;
      else if (cell === '' ? column === this.keys[0] : isSumLabel(cell)) return false;
    }
    return hasNumber;
  }
}

function isDigits(text: string): boolean {
  return text !== '' && text.charCodeAt(0) <= 0x39 && wholeNumberIn(text) >= 0;
}

function squeezed(name: string): string {
  return name.toLowerCase().replace(/\s+/g, '');
}
