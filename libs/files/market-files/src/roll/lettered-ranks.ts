import { counted, quote } from '@avantan/market';
import type { Findings, Row } from '@avantan/tables';

const LETTERED = /^(\d{1,9}) ?[-(]? ?([a-z])\)?$/i;
const LETTERS = 27;
/** A later letter needs the one before it: `53P` alone is a place on a preparatory list, not one after 53. */
export const FREE_LETTERS = 3;

/** The parts of a rank such as `53A`, with A as 1. Undefined for any other text. */
export function letteredRankIn(text: string): { rank: number; letter: number } | undefined {
  // Nearly every rank ends in a digit, and is spared the pattern.
  const match = text.charCodeAt(text.length - 1) > 0x39 || text.endsWith(')') ? LETTERED.exec(text) : null;
  return match ? { rank: Number(match[1]), letter: parseInt(match[2]!, 36) - 9 } : undefined;
}

type Ranks = Record<string, number | null>;

interface Slotted {
  readonly ranks: Ranks;
  readonly letter: number;
  readonly text: string;
  readonly place: string;
}

/** Late entries are slotted into a merit list as 53A and 53B. Ranks are whole numbers, so those behind them move down. */
export class LetteredRanks {
  private readonly lists = new Map<string, Slotted[]>();

  /** Each list that has such a rank, and where its first one is. */
  get firsts(): { list: string; place: string; text: string }[] {
    return [...this.lists].map(([list, [first]]) => ({ list, place: first!.place, text: first!.text }));
  }

  /** Puts a cell's rank in `ranks`, for now without its letter. */
  read(row: Row, column: number, ranks: Ranks, list: string): void {
    const text = row.text(column);
    const lettered = letteredRankIn(text);
    if (!lettered?.rank) return void (ranks[list] = row.isNone(column) ? null : (row.whole(column, 1) ?? null));
    ranks[list] = lettered.rank;
    if (!this.lists.has(list)) this.lists.set(list, []);
    this.lists.get(list)!.push({ ranks, letter: lettered.letter, text, place: row.place });
  }

  /** `everyone` has all the ranks that were read. */
  renumber(everyone: () => Iterable<Ranks>, { problems, warnings }: Findings): void {
    for (const [list, read] of this.lists) {
      const kept = new Set(everyone());
      const slotted = read.filter(({ ranks }) => kept.has(ranks));
      if (slotted.length === 0) continue;
      const letters = new Map(slotted.map(({ ranks, letter }) => [ranks, letter]));
      const orderOf = (ranks: Ranks): number => ranks[list]! * LETTERS + (letters.get(ranks) ?? 0);
      const ranked = [...kept].filter((ranks) => typeof ranks[list] === 'number');
      const orders = new Set(ranked.map(orderOf));
      for (const { ranks, letter, text, place } of slotted) {
        if (letter > FREE_LETTERS && !orders.has(orderOf(ranks) - 1))
          problems.add(
            `${place}: rank ${quote(text)} may be a place on another list. Give such ranks a column of their own.`,
          );
      }
      const numbers = new Map<number, number>();
      let last = 0;
      for (const order of [...orders].sort((one, other) => one - other))
        numbers.set(order, (last = Math.max(last + 1, Math.floor(order / LETTERS))));
      for (const ranks of ranked) ranks[list] = numbers.get(orderOf(ranks))!;
      const [{ place, text }] = slotted as [Slotted];
      warnings.push(
        `${place}: rank ${quote(text)} is taken to come just after ${parseInt(text, 10)}. ` +
          `With ${counted(slotted.length, 'such rank')}, the ranks behind move down, and results show the new numbers.`,
      );
    }
  }
}
