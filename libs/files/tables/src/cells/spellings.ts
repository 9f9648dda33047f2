/**
 * Unicode can spell one text in several ways, as with an accent or a nukta, and keyboards differ. This makes each text
 * follow the first spelling that was met. Normalising all would part them from what a server has already stored.
 */
export class Spellings {
  private readonly firsts = new Map<string, string>();

  constructor(known: Iterable<string> = []) {
    for (const text of known) this.of(text);
  }

  of(text: string): string {
    if (!/[^ -~]/.test(text)) return text;
    const key = text.normalize();
    if (!this.firsts.has(key)) this.firsts.set(key, text);
    return this.firsts.get(key)!;
  }
}
