import type { Applicant } from './applicant';
import { type Clauses, Credentials } from './credentials';
import { typesGivenBy } from './horizontal-type';
import { parseRequirement, parseTypes, type Requirement, tagKey } from './requirement';

/** What a row asks of an applicant, apart from a rank and a category. Thousands of rows have a few dozen between them. */
export interface RowGate {
  readonly index: number;
  /** Of her tags. */
  readonly requires: Requirement;
  /** Of her horizontal types. */
  readonly onlyFor: Requirement;
}

/** A table has an entry for each programme. It is kept for credentials that come up once for this many of its entries. */
const ENTRIES_FOR_EACH = 16;

/** Numbers the gates of a seat matrix, and the tags and types that they ask about. */
export class Gates {
  private readonly byText = new Map<string, RowGate>();
  private readonly clauses: Clauses[] = [];
  private readonly byBits = new Map<string, Credentials>();
  /** The reader of a roll gives one frozen list to all who have the same tags. */
  private readonly bySharedTags = new WeakMap<readonly string[], Credentials>();
  /** By key, and for a tag also by the seat file's spelling. */
  private readonly tagNumbers = new Map<string, number>();
  private readonly typeNumbers = new Map<string, number>();
  private numbers = 0;
  private allPassed?: Uint8Array;

  constructor(private readonly programmes: number) {}

  /** The gate of a row with these cells. Add all before asking who passes. */
  add(requires: string, onlyFor = ''): RowGate {
    const text = `${requires}\0${onlyFor}`;
    const known = this.byText.get(text);
    if (known) return known;
    const gate = { index: this.byText.size, requires: parseRequirement(requires), onlyFor: parseTypes(onlyFor) };
    this.clauses.push([...this.number(gate.requires, this.tagNumbers), ...this.number(gate.onlyFor, this.typeNumbers)]);
    this.byText.set(text, gate);
    return gate;
  }

  get all(): RowGate[] {
    return [...this.byText.values()];
  }

  credentialsOf({ tags, horizontal }: Pick<Applicant, 'tags' | 'horizontal'>): Credentials {
    if (this.typeNumbers.size > 0 && horizontal.length > 0) return this.find(tags, typesGivenBy(horizontal));
    const known = this.bySharedTags.get(tags);
    if (known) return known;
    const credentials = this.find(tags, []);
    if (credentials.areCommon && Object.isFrozen(tags)) this.bySharedTags.set(tags, credentials);
    return credentials;
  }

  private find(tags: readonly string[], types: Iterable<string>): Credentials {
    const words: number[] = [];
    for (let first = 0; first < this.numbers; first += 16) words.push(0);
    const set = (number?: number): unknown => number !== undefined && (words[number >> 4]! |= 1 << (number & 15));
    for (const tag of tags) set(this.tagNumbers.get(tag) ?? this.tagNumbers.get(tagKey(tag)));
    for (const type of types) set(this.typeNumbers.get(type));

    const bits = String.fromCharCode(...words);
    let credentials = this.byBits.get(bits);
    if (!credentials) {
      this.allPassed ??= new Uint8Array(this.clauses.length).fill(1);
      credentials = new Credentials(
        bits,
        this.clauses,
        this.allPassed,
        3 + Math.floor(this.programmes / ENTRIES_FOR_EACH),
      );
      this.byBits.set(bits, credentials);
    }
    return credentials.count();
  }

  private number(requirement: Requirement, numbers: Map<string, number>): Clauses {
    return requirement.map((clause) =>
      clause.map(({ tag, wanted }) => {
        const number = numbers.get(tagKey(tag)) ?? this.numbers++;
        numbers.set(tagKey(tag), number).set(tag, number);
        return { number, wanted };
      }),
    );
  }
}
