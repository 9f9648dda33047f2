import { type ChoiceTable, UNKNOWN_CODE } from '@avantan/market';

/** A row of a page is three numbers. */
export enum Place {
  Applicant,
  Preference,
  Code,
  Size,
}

/** In place of an applicant, in a row that holds no choice. */
export const NOBODY = -1;

const ROWS_IN_A_PAGE = 1 << 16;

interface Page {
  readonly rows: Int32Array;
  readonly lineOf: (row: number) => number;
}

type Table = Required<ChoiceTable>;

export interface Repeat {
  readonly applicant: number;
  readonly preference: number;
  readonly line: number;
  readonly earlierLine: number;
}

/** Takes choices in any order, in pages that never move, and sorts them into a table. */
export class ChoiceCollector {
  /** By applicant, the first line that names her; 0 if none does. */
  readonly firstLines: Uint32Array;
  private readonly counts: Uint32Array;
  private readonly pages: Page[] = [];
  private rows = new Int32Array();
  private lines = new Uint32Array();
  private filled = 0;

  constructor(applicants: number) {
    this.counts = new Uint32Array(applicants);
    this.firstLines = new Uint32Array(applicants);
  }

  name(applicant: number, line: number): void {
    const first = this.firstLines[applicant]!;
    if (first === 0 || line < first) this.firstLines[applicant] = line;
  }

  add(applicant: number, preference: number, code: number, line: number): void {
    if (this.filled === this.lines.length) {
      const lines = (this.lines = new Uint32Array(ROWS_IN_A_PAGE));
      this.rows = new Int32Array(ROWS_IN_A_PAGE * Place.Size).fill(NOBODY);
      this.pages.push({ rows: this.rows, lineOf: (row) => lines[row]! });
      this.filled = 0;
    }
    const at = this.filled * Place.Size;
    this.rows[at + Place.Applicant] = applicant;
    this.rows[at + Place.Preference] = preference;
    this.rows[at + Place.Code] = code;
    this.lines[this.filled++] = line;
    this.counts[applicant]!++;
  }

  /** Takes a whole page, with a row for each line. */
  addLines(firstLine: number, rows: Int32Array): void {
    for (let at = 0; at < rows.length;) {
      const start = at;
      const applicant = rows[at]!;
      while (at < rows.length && rows[at] === applicant) at += Place.Size;
      if (applicant === NOBODY) continue;
      this.counts[applicant]! += (at - start) / Place.Size;
      this.name(applicant, firstLine + start / Place.Size);
    }
    this.pages.push({ rows, lineOf: (row) => firstLine + row });
  }

  toTable(onRepeat: (repeat: Repeat) => void): ChoiceTable {
    const starts = new Uint32Array(this.counts.length + 1);
    this.counts.forEach((count, applicant) => (starts[applicant + 1] = starts[applicant]! + count));
    const codes = new Uint32Array(starts.at(-1)!).fill(UNKNOWN_CODE);
    if (this.pages.every(({ rows }) => placeByNumber(rows, starts, codes))) return { starts, codes };

    const table = { starts, codes, preferences: new Uint32Array(codes.length) };
    const repeaters = this.sortInto(table);
    if (repeaters.length === 0) return table;

    // The table keeps no lines, so they are sorted in place of the codes.
    for (const { rows, lineOf } of this.pages) {
      for (let at = 0; at < rows.length; at += Place.Size) rows[at + Place.Code] = lineOf(at / Place.Size);
    }
    const { preferences } = table;
    const lines = new Uint32Array(codes.length);
    this.sortInto({ starts, preferences, codes: lines });
    for (const applicant of repeaters) {
      for (let at = starts[applicant]! + 1; at < starts[applicant + 1]!; at++) {
        const preference = preferences[at]!;
        if (preference === preferences[at - 1])
          onRepeat({ applicant, preference, line: lines[at]!, earlierLine: lines[at - 1]! });
      }
    }
    return table;
  }

  /** Returns the applicants who have a preference twice. */
  private sortInto(table: Table): number[] {
    const next = table.starts.slice();
    for (const { rows } of this.pages) deal(rows, next, table);

    const keys = new BigUint64Array(this.counts.reduce((most, count) => Math.max(most, count), 0));
    const repeaters: number[] = [];
    for (let applicant = 0; applicant < this.counts.length; applicant++) {
      if (isRising(table, applicant)) continue;
      sortList(table, applicant, keys);
      if (!isRising(table, applicant)) repeaters.push(applicant);
    }
    return repeaters;
  }
}

/** Most files number each list 1, 2, 3, so a row's number says where it goes. False at the first row that shows otherwise. */
function placeByNumber(rows: Int32Array, starts: Uint32Array, codes: Uint32Array): boolean {
  for (let at = 0; at < rows.length; at += Place.Size) {
    const applicant = rows[at + Place.Applicant]!;
    if (applicant < 0) continue;
    const start = starts[applicant]! | 0;
    const preference = rows[at + Place.Preference]!;
    if (preference < 1 || preference > (starts[applicant + 1]! | 0) - start) return false;
    if (codes[start + preference - 1] !== UNKNOWN_CODE) return false;
    codes[start + preference - 1] = rows[at + Place.Code]!;
  }
  return true;
}

/** Puts each row at the `next` place of its applicant, whose rows usually come together. */
function deal(rows: Int32Array, next: Uint32Array, { preferences, codes }: Table): void {
  for (let at = 0; at < rows.length;) {
    const applicant = rows[at]!;
    if (applicant === NOBODY) {
      at += Place.Size;
      continue;
    }
    let place = next[applicant]! | 0;
    for (; at < rows.length && rows[at] === applicant; at += Place.Size, place++) {
      preferences[place] = rows[at + Place.Preference]!;
      codes[place] = rows[at + Place.Code]!;
    }
    next[applicant] = place;
  }
}

function isRising({ starts, preferences }: Table, applicant: number): boolean {
  const end = starts[applicant + 1]! | 0;
  for (let at = starts[applicant]! | 0, before = -1; at < end; before = preferences[at++]! | 0) {
    if (preferences[at]! <= before) return false;
  }
  return true;
}

/** Each preference is packed above its code in one number, because a typed array sorts fastest with no comparator. */
function sortList({ starts, preferences, codes }: Table, applicant: number, keys: BigUint64Array): void {
  const start = starts[applicant]!;
  const length = starts[applicant + 1]! - start;
  const halves = new Uint32Array(keys.buffer);
  for (let at = 0; at < length; at++) {
    halves[2 * at] = codes[start + at]!;
    halves[2 * at + 1] = preferences[start + at]!;
  }
  keys.subarray(0, length).sort();
  for (let at = 0; at < length; at++) {
    codes[start + at] = halves[2 * at]!;
    preferences[start + at] = halves[2 * at + 1]!;
  }
}
