import { type Choice, isKnownChoice } from './choice';
import {
  type ChoiceTable,
  codesOf,
  categoryIn,
  decodeChoice,
  encodeChoice,
  NO_CATEGORY,
  programmeIn,
  UNKNOWN_CODE,
} from './choice-table';
import type { SeatMatrix } from './seat-matrix';

/** One applicant's choices, best first: an array, or what a `ChoiceDictionary` has packed. */
export interface ChoiceList extends Iterable<Choice> {
  readonly length: number;
  map<T>(change: (choice: Choice) => T): T[];
  filter(keeps: (choice: Choice) => boolean): Choice[];
}

/** A shorter list is smaller as an array. */
const SHORTEST_PACKED = 24;

/**
 * Numbers each distinct choice. A national roll has 28 million choices and a few thousand distinct ones, so its lists
 * are kept as numbers, which take half the room and which the garbage collector need not follow.
 */
export class ChoiceDictionary {
  readonly choices: Choice[] = [];
  private readonly plain = new Map<string, number>();
  /** By category, then by programme. */
  private readonly paired = new Map<string, Map<string, number>>();
  private readonly codes = new WeakMap<SeatMatrix, Uint32Array>();

  pack(list: ChoiceList): ChoiceList {
    if (list instanceof PackedList) return list;
    const numbers = new Uint32Array(list.length);
    let at = 0;
    for (const choice of list) numbers[at++] = this.numberOf(choice);
    return this.listOf(numbers);
  }

  listOf(numbers: Uint32Array): ChoiceList {
    const list = new PackedList(this, numbers);
    return numbers.length < SHORTEST_PACKED ? list.toJSON() : list;
  }

  /** By number. */
  codesIn(seats: SeatMatrix): Uint32Array {
    const known = this.codes.get(seats);
    if (known?.length === this.choices.length) return known;
    const codes = new Uint32Array(this.choices.length);
    codes.set(known ?? []);
    for (let at = known?.length ?? 0; at < codes.length; at++)
      codes[at] = encodeChoice(this.choices[at]!, seats) ?? UNKNOWN_CODE;
    this.codes.set(seats, codes);
    return codes;
  }

  numberOf(choice: Choice): number {
    if (typeof choice === 'string') return this.plain.get(choice) ?? this.add(this.plain, choice, choice);
    const { programme, category } = choice;
    const numbers = this.paired.get(category) ?? this.paired.set(category, new Map()).get(category)!;
    return numbers.get(programme) ?? this.add(numbers, programme, choice);
  }

  private add(numbers: Map<string, number>, programme: string, choice: Choice): number {
    numbers.set(programme, this.choices.length);
    return this.choices.push(choice) - 1;
  }
}

export class PackedList implements ChoiceList {
  constructor(
    readonly dictionary: ChoiceDictionary,
    readonly numbers: Uint32Array,
  ) {}

  get length(): number {
    return this.numbers.length;
  }

  toJSON(): Choice[] {
    const { numbers, dictionary } = this;
    const choices: Choice[] = [];
    for (let at = 0; at < numbers.length; at++) choices.push(dictionary.choices[numbers[at]!]!);
    return choices;
  }

  map<T>(change: (choice: Choice) => T): T[] {
    return this.toJSON().map(change);
  }

  filter(keeps: (choice: Choice) => boolean): Choice[] {
    return this.toJSON().filter(keeps);
  }

  [Symbol.iterator](): Iterator<Choice> {
    return this.toJSON().values();
  }
}

let scratch = new Uint32Array();

/** As `encodeList`, but the next call overwrites it. An array for each list of a national roll takes longer than the encoding. */
export function encodeBriefly(list: ChoiceList, seats: SeatMatrix): Uint32Array {
  if (scratch.length < list.length) scratch = new Uint32Array(2 * list.length);
  return encodeList(list, seats, scratch.subarray(0, list.length));
}

/** A code for each choice, written into `codes` if that is given. What the matrix lacks is `UNKNOWN_CODE`. */
export function encodeList(
  list: ChoiceList,
  seats: SeatMatrix,
  codes: Uint32Array = new Uint32Array(list.length),
): Uint32Array {
  if (list instanceof PackedList) {
    const [{ numbers }, known] = [list, list.dictionary.codesIn(seats)];
    for (let at = 0; at < numbers.length; at++) codes[at] = known[numbers[at]!]!;
  } else {
    let at = 0;
    for (const choice of list) codes[at++] = encodeChoice(choice, seats) ?? UNKNOWN_CODE;
  }
  return codes;
}

/** Gives each applicant's list, packed in the table's own memory. So ask for each only once, and drop the table. */
export function listsIn(table: ChoiceTable, seats: SeatMatrix): (applicant: number) => ChoiceList {
  const dictionary = new ChoiceDictionary();
  const width = seats.categories.length + 1;
  /** By programme and then by category, with none first. */
  const known = new Int32Array(seats.programmes.length * width).fill(-1);
  return (applicant) => {
    const numbers = codesOf(table, applicant);
    for (let at = 0; at < numbers.length; at++) {
      const code = numbers[at]!;
      const slot = programmeIn(code) * width + (categoryIn(code) === NO_CATEGORY ? 0 : categoryIn(code) + 1);
      if (known[slot]! < 0) known[slot] = dictionary.numberOf(decodeChoice(code, seats));
      numbers[at] = known[slot]!;
    }
    return dictionary.listOf(numbers);
  };
}

/** Calls `onUnknown` for each choice that the matrix lacks. If it does, the table is of no use. */
export function toChoiceTable(
  lists: readonly ChoiceList[],
  seats: SeatMatrix,
  onUnknown: (applicant: number, choice: Choice) => void,
): ChoiceTable {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, applicant) => (starts[applicant + 1] = starts[applicant]! + list.length));
  const table = { starts, codes: new Uint32Array(starts.at(-1)!) };
  lists.forEach((list, applicant) => {
    if (!encodeList(list, seats, codesOf(table, applicant)).includes(UNKNOWN_CODE)) return;
    for (const choice of list) if (!isKnownChoice(choice, seats)) onUnknown(applicant, choice);
  });
  return table;
}
