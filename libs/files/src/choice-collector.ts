import type { ChoiceTable } from '@avantan/market';

const FIELDS = 4;
const [APPLICANT, PREFERENCE, CODE, LINE] = [0, 1, 2, 3];
const PAGE_BITS = 16;
const PAGE_SIZE = 1 << PAGE_BITS;

export interface Repeat {
  readonly applicant: number;
  readonly preference: number;
  readonly line: number;
  readonly earlierLine: number;
}

/** Takes choices in any order, four numbers each in pages that never move, and sorts them into a table. */
export class ChoiceCollector {
  private readonly pages: Uint32Array[] = [];
  private readonly counts: Uint32Array;
  private size = 0;

  constructor(applicants: number) {
    this.counts = new Uint32Array(applicants);
  }

  add(applicant: number, preference: number, code: number, line: number): void {
    const at = (this.size++ % PAGE_SIZE) * FIELDS;
    if (at === 0) this.pages.push(new Uint32Array(PAGE_SIZE * FIELDS));
    const page = this.pages[this.pages.length - 1]!;
    page[at + APPLICANT] = applicant;
    page[at + PREFERENCE] = preference;
    page[at + CODE] = code;
    page[at + LINE] = line;
    this.counts[applicant]!++;
  }

  toTable(onRepeat: (repeat: Repeat) => void): Required<ChoiceTable> {
    const starts = new Uint32Array(this.counts.length + 1);
    this.counts.forEach((count, applicant) => (starts[applicant + 1] = starts[applicant]! + count));

    // `codes` first holds the number of the row that belongs at each place, and then that row's code.
    const codes = new Uint32Array(this.size);
    const next = starts.slice();
    for (let row = 0; row < this.size; row++) codes[next[this.field(row, APPLICANT)]!++] = row;

    const preferences = new Uint32Array(this.size);
    for (let applicant = 0; applicant < this.counts.length; applicant++) {
      const start = starts[applicant]!;
      const rows = codes.subarray(start, starts[applicant + 1]);
      rows.sort((one, other) => this.field(one, PREFERENCE) - this.field(other, PREFERENCE) || one - other);
      let earlierLine = 0;
      rows.forEach((row, place) => {
        const preference = (preferences[start + place] = this.field(row, PREFERENCE));
        const line = this.field(row, LINE);
        if (place > 0 && preference === preferences[start + place - 1])
          onRepeat({ applicant, preference, line, earlierLine });
        earlierLine = line;
        rows[place] = this.field(row, CODE);
      });
    }
    return { starts, codes, preferences };
  }

  private field(row: number, field: number): number {
    return this.pages[row >>> PAGE_BITS]![(row % PAGE_SIZE) * FIELDS + field]!;
  }
}
