import { quote } from '@avantan/market';

export const AS_TEXT = 'Take the ids from their source again, into a column whose format is Text.';

/** What is wrong with an id such as `2.5031E+11`, to follow its name in a message. */
export function roundedId(id: string): string | undefined {
  return /^\d(?:[.,]\d+)?E\+\d+$/i.test(id)
    ? `has been turned into a number by a spreadsheet, which dropped digits. ${AS_TEXT}`
    : undefined;
}

/** What is left of an id once a spreadsheet has taken it for a number. */
function asNumber(id: string): string {
  return /^'?\d+(?:\.0+)?$/.test(id) ? id.replace(/^'?0*(?=\d)|\.0+$/g, '') : id;
}

/** The ids of one file, for telling what became of them in another. The work is put off until an id is not found. */
export class KnownIds {
  private byLook?: Map<string, string>;

  /** `owner` says where they are, as in "on the roll". */
  constructor(
    private readonly ids: () => Iterable<string>,
    private readonly owner: string,
  ) {}

  /** The known id that is the same text, though Unicode may spell it in another way. */
  same(id: string): string | undefined {
    const twin = this.twinOf(id);
    return twin?.normalize() === id.normalize() ? twin : undefined;
  }

  /** The known id that differs from this one at most as a spreadsheet would make it differ. */
  twinOf(id: string): string | undefined {
    if (!this.byLook) {
      this.byLook = new Map();
      for (const known of this.ids()) this.byLook.set(asNumber(known).normalize(), known);
    }
    return this.byLook.get(asNumber(id).normalize());
  }

  /** For an id that is not known: how a spreadsheet spoilt it, if one did. It follows the id in a message. */
  damageTo(id: string): string | undefined {
    const twin = this.twinOf(id);
    if (twin === undefined || twin.normalize() === id.normalize()) return roundedId(id);
    if (id.startsWith("'") !== twin.startsWith("'"))
      return `is not ${this.owner}, but ${quote(twin)} is. Take off the apostrophe that was put there to keep it as text.`;
    const change = `${id}${twin}`.includes('.') ? 'taken one for a number' : 'dropped the leading zeros of one';
    return `is not ${this.owner}, but ${quote(twin)} is: a spreadsheet may have ${change}. ${AS_TEXT}`;
  }
}
