import { type ChoiceTable, UNKNOWN_CODE } from '@avantan/market';
import { NOBODY, type Page, Run } from './choice-page';

const ROWS_IN_A_PAGE = 1 << 16;

interface LinedPage extends Page {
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
  private readonly pages: LinedPage[] = [];
  /** The page that `add` is filling. Its unused runs have no length. */
  private open = { runs: new Int32Array(), codes: new Int32Array(), lines: new Uint32Array(), runsEnd: 0, rows: 0 };

  constructor(applicants: number) {
    this.counts = new Uint32Array(applicants);
    this.firstLines = new Uint32Array(applicants);
  }

  name(applicant: number, line: number): void {
    const first = this.firstLines[applicant]!;
    if (first === 0 || line < first) this.firstLines[applicant] = line;
  }

  add(applicant: number, preference: number, code: number, line: number): void {
    if (this.open.rows === this.open.codes.length) {
      const [runs, codes] = [new Int32Array(Run.Size * ROWS_IN_A_PAGE), new Int32Array(ROWS_IN_A_PAGE)];
      const lines = new Uint32Array(ROWS_IN_A_PAGE);
      this.open = { runs, codes, lines, runsEnd: 0, rows: 0 };
      this.pages.push({ runs, codes, lineOf: (row) => lines[row]! });
    }
    const { open } = this;
    const { runs } = open;
    let at = open.runsEnd - Run.Size;
    if (
      at < 0 ||
      runs[at + Run.Applicant] !== applicant ||
      runs[at + Run.Preference]! + runs[at + Run.Length]! !== preference
    ) {
      [at, open.runsEnd] = [open.runsEnd, open.runsEnd + Run.Size];
      runs[at + Run.Applicant] = applicant;
      runs[at + Run.Preference] = preference;
    }
    runs[at + Run.Length]!++;
    open.codes[open.rows] = code;
    open.lines[open.rows++] = line;
    this.counts[applicant]!++;
  }

  /** Takes a whole page, with a choice for each line. */
  addLines(firstLine: number, page: Page): void {
    const { runs } = page;
    for (let at = 0, line = firstLine; at < runs.length; line += runs[at + Run.Length]!, at += Run.Size) {
      const applicant = runs[at + Run.Applicant]!;
      if (applicant === NOBODY) continue;
      this.counts[applicant]! += runs[at + Run.Length]!;
      this.name(applicant, line);
    }
    this.pages.push({ ...page, lineOf: (row) => firstLine + row });
  }

  toTable(onRepeat: (repeat: Repeat) => void): ChoiceTable {
    const starts = new Uint32Array(this.counts.length + 1);
    this.counts.forEach((count, applicant) => (starts[applicant + 1] = starts[applicant]! + count));
    const codes = new Uint32Array(starts.at(-1)!).fill(UNKNOWN_CODE);
    if (this.pages.every((page) => placeByNumber(page, starts, codes))) return { starts, codes };

    const table = { starts, codes, preferences: new Uint32Array(codes.length) };
    const repeaters = this.sortInto(table);
    if (repeaters.length === 0) return table;

    // The table keeps no lines, so they are sorted in place of the codes.
    for (const page of this.pages) page.codes.forEach((_, row) => (page.codes[row] = page.lineOf(row)));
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
    for (const page of this.pages) deal(page, next, table);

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
function placeByNumber({ runs, codes: read }: Page, starts: Uint32Array, codes: Uint32Array): boolean {
  for (let at = 0, row = 0; at < runs.length && runs[at + Run.Length]! > 0; at += Run.Size) {
    const applicant = runs[at + Run.Applicant]!;
    const end = row + runs[at + Run.Length]!;
    if (applicant !== NOBODY) {
      const preference = runs[at + Run.Preference]!;
      const start = starts[applicant]! | 0;
      if (preference < 1 || preference - 1 + end - row > (starts[applicant + 1]! | 0) - start) return false;
      for (let place = start + preference - 1; row < end; place++, row++) {
        if (codes[place] !== UNKNOWN_CODE) return false;
        codes[place] = read[row]!;
      }
    }
    row = end;
  }
  return true;
}

/** Puts each run at the `next` places of its applicant. */
function deal({ runs, codes: read }: Page, next: Uint32Array, { preferences, codes }: Table): void {
  for (let at = 0, row = 0; at < runs.length; row += runs[at + Run.Length]!, at += Run.Size) {
    const applicant = runs[at + Run.Applicant]!;
    for (let step = 0; applicant !== NOBODY && step < runs[at + Run.Length]!; step++) {
      const place = next[applicant]!++;
      preferences[place] = runs[at + Run.Preference]! + step;
      codes[place] = read[row + step]!;
    }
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
