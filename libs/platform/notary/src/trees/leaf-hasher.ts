import { hash } from 'node:crypto';
import type { Recorded } from '@avantan/counselling';
import { type ChoiceDictionary, PackedList } from '@avantan/market';
import { pairsOf } from '../receipts';
import { leafOf } from './merkle-tree';
import { recordText } from './record-text';

/**
 * The text of each distinct choice, with a comma after it. Each starts on a word, so that it is copied eight bytes at a
 * time. No eight bytes of UTF-8 make a NaN, which is the only float that a copy could change.
 */
interface Texts {
  readonly words: Float64Array;
  readonly starts: Uint32Array;
  readonly lengths: Uint32Array;
  readonly longest: number;
}

/** Gives `leafOf(recordText(…))`, without making the half a gigabyte of strings that a national roll's lists would be. */
export class LeafHasher {
  private readonly texts = new Map<ChoiceDictionary, Texts>();
  private bytes = Buffer.alloc(0);
  private view = new DataView(this.bytes.buffer);

  leafOf(recorded: Recorded): string {
    const { facts, choices } = recorded;
    if (!(choices instanceof PackedList)) return leafOf(recordText(recorded));
    const { numbers, dictionary } = choices;
    const texts = this.textsOf(dictionary);
    const head = JSON.stringify(facts);
    this.reserve(3 * head.length + numbers.length * texts.longest + 32);

    const { bytes, view } = this;
    // The first byte stays 0, as a leaf's must be. The list's key takes the place of the closing brace.
    let end = bytes.write(head, 1);
    end += bytes.write(',"choices":[', end, 'latin1');
    end = copyTexts(numbers, texts, view, end);
    view.setUint16(end - 1, 0x5d7d); // `]}`, over the last comma
    return hash('sha256', new Uint8Array(bytes.buffer, 0, end + 1), 'binary');
  }

  private textsOf(dictionary: ChoiceDictionary): Texts {
    const known = this.texts.get(dictionary);
    if (known?.starts.length === dictionary.choices.length) return known;
    const pieces = pairsOf(dictionary.choices).map((pair) => Buffer.from(`${JSON.stringify(pair)},`));
    const lengths = Uint32Array.from(pieces, ({ length }) => length);
    let count = 0;
    const starts = lengths.map((length) => (count += Math.ceil(length / 8)) - Math.ceil(length / 8));
    const words = new Float64Array(count);
    pieces.forEach((piece, at) => piece.copy(new Uint8Array(words.buffer), 8 * starts[at]!));
    const texts = { words, starts, lengths, longest: lengths.reduce((most, length) => Math.max(most, length), 0) };
    this.texts.set(dictionary, texts);
    return texts;
  }

  private reserve(length: number): void {
    if (this.bytes.length >= length) return;
    this.bytes = Buffer.alloc(2 * length);
    this.view = new DataView(this.bytes.buffer);
  }
}

/** Returns where they end. It can write up to seven bytes past that. */
function copyTexts(numbers: Uint32Array, { words, starts, lengths }: Texts, view: DataView, start: number): number {
  let end = start;
  for (let place = 0; place < numbers.length; place++) {
    const number = numbers[place]!;
    const stop = end + lengths[number]!;
    for (let word = starts[number]!; end < stop; end += 8) view.setFloat64(end, words[word++]!, true);
    end = stop;
  }
  return end;
}
