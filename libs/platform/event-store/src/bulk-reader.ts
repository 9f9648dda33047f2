import type { ApplicationEvent } from '@avantan/counselling';
import { type Choice, ChoiceDictionary } from '@avantan/market';
import { applicationEventIn, SCHEMA_VERSION, type StoredEvent } from './stored-event';

const LIST_START = /^\{"round":(0|[1-9]\d*),"choices":\[/;
const [QUOTE, COMMA, CLOSING_BRACE] = [0x22, 0x2c, 0x7d];
const SLOTS = 1 << 18;

/**
 * Gives what `applicationEventIn` does, for the events of a whole roll. Parsing lists as JSON would make 28 million strings
 * to find a few thousand distinct choices, so a list whose choices have all been seen before is recognised by their text.
 */
export class BulkReader {
  private readonly dictionary = new ChoiceDictionary();
  /** By number in the dictionary. */
  private readonly texts: string[] = [];
  /** A hash table of those numbers, with linear probing. -1 is a free slot. */
  private readonly slots = new Int32Array(SLOTS).fill(-1);
  private numbers = new Uint32Array();
  /** Where the choice that was last hashed ends. */
  private end = 0;

  read(stored: StoredEvent): ApplicationEvent {
    const isList = stored.type === 'ChoicesSubmitted' && stored.schemaVersion <= SCHEMA_VERSION;
    const recognised = isList && this.recognise(stored.data);
    if (recognised) return recognised;

    const event = applicationEventIn(stored);
    if (event.type === 'ChoicesSubmitted') for (const choice of event.choices) this.learn(choice);
    return event;
  }

  private recognise(data: string): ApplicationEvent | undefined {
    const start = LIST_START.exec(data);
    if (!start) return undefined;
    if (this.numbers.length < data.length) this.numbers = new Uint32Array(data.length);

    let count = 0;
    this.end = start[0].length - 1;
    do {
      const number = this.slots[this.slotOf(data, this.end + 1)]!;
      if (number < 0) return undefined;
      this.numbers[count++] = number;
    } while (data.charCodeAt(this.end) === COMMA);

    if (data.slice(this.end) !== ']}') return undefined;
    const choices = this.dictionary.listOf(this.numbers.slice(0, count));
    return { type: 'ChoicesSubmitted', round: Number(start[1]), choices };
  }

  private learn(choice: Choice): void {
    if (this.texts.length === SLOTS / 2 || this.dictionary.numberOf(choice) < this.texts.length) return;
    const text = JSON.stringify(choice);
    const slot = this.slotOf(text, 0);
    // A text with a quotation mark or a brace inside seems to end early. Its lists are left to the JSON parser.
    if (this.end === text.length) this.slots[slot] = this.texts.length;
    this.texts.push(text);
  }

  /** That of the choice which starts here, or the free one where it belongs. */
  private slotOf(data: string, start: number): number {
    const last = data.charCodeAt(start) === QUOTE ? QUOTE : CLOSING_BRACE;
    let hash = 0;
    let end = start + 1;
    for (let code = 0; code !== last && end < data.length; end++) {
      code = data.charCodeAt(end);
      hash = Math.imul(hash ^ code, 0x01000193);
    }
    this.end = end;

    for (let slot = hash >>> 14; ; slot = (slot + 1) % SLOTS) {
      const number = this.slots[slot]!;
      if (number < 0 || data.startsWith(this.texts[number]!, start)) return slot;
    }
  }
}
