import { type Word, wordsOf } from './words';

export interface Searchable {
  readonly id: string;
  readonly institute: string;
  readonly title: string | null;
  readonly aliases?: readonly string[];
}

/** An id, institute, title or alias. Many programmes share one, and it is matched once for them all. */
export interface Name {
  readonly index: number;
  readonly words: readonly Word[];
  /** How many programmes have it. */
  uses: number;
}

export interface Entry {
  readonly id: string;
  readonly names: readonly Name[];
  /** All of them as written, in lower case. */
  readonly text: string;
}

/** Programmes, taken apart for searching. */
export class Catalogue {
  readonly entries: readonly Entry[];
  readonly names: readonly Name[];
  readonly vocabulary: readonly string[];
  private readonly openings: ReadonlySet<string>;

  constructor(programmes: readonly Searchable[]) {
    const names = new Map<string, Name>();
    const use = (text: string): Name => {
      const name = names.get(text) ?? { index: names.size, words: wordsOf(text), uses: 0 };
      names.set(text, name);
      name.uses++;
      return name;
    };
    this.entries = programmes.map(({ id, institute, title, aliases = [] }) => {
      const texts = [...new Set([title ?? '', institute, ...aliases, id])].filter(Boolean);
      return { id: id.toLowerCase(), names: texts.map(use), text: texts.join(' ').toLowerCase() };
    });
    this.names = [...names.values()];
    this.vocabulary = [...new Set(this.names.flatMap(({ words }) => words.map(({ text }) => text)))];
    this.openings = new Set(this.names.map(({ words }) => pairAt(words, 0)));
  }

  /**
   * Whether initials are likely to start here. They do at "National" in "Malaviya National Institute of Technology", since
   * other names begin so. They do not at "Institute" in "Indian Institute of Information Technology", which is no IIT.
   */
  opensAt(words: readonly Word[], at: number): boolean {
    return words[at]!.opensPhrase || this.openings.has(pairAt(words, at));
  }
}

function pairAt(words: readonly Word[], at: number): string {
  return `${words[at]?.text} ${words[at + 1]?.text}`;
}
