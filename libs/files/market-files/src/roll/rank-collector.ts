import { PackedRanks } from '@avantan/market';

const FIRST_ROOM = 1 << 10;

export interface RepeatedRank {
  readonly applicant: number;
  readonly list: string;
  readonly line: number;
  readonly earlierLine: number;
}

export interface Ranked {
  readonly ranks: PackedRanks;
  /** The line that gives her rank on a list or, with no list, any rank. */
  lineOf(list?: string): number | undefined;
}

/** Takes ranks in any order, and sorts them by applicant. Applicants and lists go by number, and a null rank is 0. */
export class RankCollector {
  readonly names: string[] = [];
  size = 0;
  /** These four go by row. */
  private applicants = new Int32Array(FIRST_ROOM);
  lists = new Int32Array(FIRST_ROOM);
  ranks = new Int32Array(FIRST_ROOM);
  private lines = new Int32Array(FIRST_ROOM);
  private readonly numbers = new Map<string, number>();

  numberOf(list: string): number {
    return this.numbers.get(list) ?? this.numbers.set(list, this.names.push(list) - 1).get(list)!;
  }

  /** One with no line counts only if she has no other on that list. */
  add(applicant: number, list: number, rank: number, line = 0): void {
    if (this.size === this.lines.length) {
      for (const column of ['applicants', 'lists', 'ranks', 'lines'] as const) {
        const larger = new Int32Array(4 * this.size);
        larger.set(this[column]);
        this[column] = larger;
      }
    }
    this.applicants[this.size] = applicant;
    this.lists[this.size] = list;
    this.ranks[this.size] = rank;
    this.lines[this.size++] = line;
  }

  /** Those who have a row, in the order of their first. */
  applicantsAmong(count: number): number[] {
    const [found, isFound] = [[] as number[], new Uint8Array(count)];
    for (let row = 0; row < this.size; row++) {
      const applicant = this.applicants[row]!;
      if (!isFound[applicant]) found.push(applicant);
      isFound[applicant] = 1;
    }
    return found;
  }

  /** Returns what there is for an applicant, if anything. */
  sort(count: number, onRepeat: (repeat: RepeatedRank) => void): (applicant: number) => Ranked | undefined {
    const { names, size } = this;
    const starts = new Int32Array(count + 1);
    for (let row = 0; row < size; row++) starts[this.applicants[row]! + 1]!++;
    for (let applicant = 0; applicant < count; applicant++) starts[applicant + 1]! += starts[applicant]!;
    const [lists, ranks, lines] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
    const ends = starts.slice();
    for (let row = 0; row < size; row++) lines[ends[this.applicants[row]!]!++] = row;

    // `lines` now has the rows in order, and is overwritten behind the place where it is read.
    const places = new Int32Array(names.length).fill(-1);
    for (let applicant = 0; applicant < count; applicant++) {
      let end = starts[applicant]!;
      for (let at = end; at < starts[applicant + 1]!; at++) {
        const row = lines[at]!;
        const list = this.lists[row]!;
        const line = this.lines[row]!;
        if (places[list]! < starts[applicant]!) {
          lists[end] = list;
          ranks[end] = this.ranks[row]!;
          lines[end] = line;
          places[list] = end++;
        } else if (line > 0) onRepeat({ applicant, list: names[list]!, line, earlierLine: lines[places[list]!]! });
      }
      ends[applicant] = end;
    }

    const rows = { names, lists, ranks };
    return (applicant) => {
      const [start, end] = [starts[applicant]!, ends[applicant]!];
      const lineOf = (list?: string): number | undefined =>
        lines.subarray(start, end).find((_, at) => list === undefined || names[lists[start + at]!] === list) ||
        undefined;
      return start < end ? { ranks: new PackedRanks(rows, start, end), lineOf } : undefined;
    };
  }
}
