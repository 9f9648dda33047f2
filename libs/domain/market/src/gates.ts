import type { Applicant } from './applicant';
import { typesGivenBy } from './horizontal-type';
import { meets, parseRequirement, parseTypes, type Requirement, tagKey } from './requirement';

/** What a row asks of an applicant, apart from a rank and a category. Thousands of rows have a few dozen between them. */
export interface RowGate {
  readonly index: number;
  /** Of her tags. */
  readonly requires: Requirement;
  /** Of her horizontal types. */
  readonly onlyFor: Requirement;
}

type Credentials = Pick<Applicant, 'tags' | 'horizontal'>;

/** A tree of the credentials that matter. Each such tag or type has a number, and leads one step down. */
interface Kind {
  answer?: Uint8Array;
  readonly next: Kind[];
}

/** Answers for all gates at once. Applicants with the same tags and types that matter share one answer. */
export class Gates {
  private readonly byText = new Map<string, RowGate>();
  private readonly kinds: Kind = { next: [] };
  /** The reader of a roll gives one frozen list to all who have the same tags. */
  private readonly bySharedTags = new WeakMap<readonly string[], Kind>();
  /** By key, and for a tag also by the seat file's spelling. */
  private readonly tagNumbers = new Map<string, number>();
  private readonly typeNumbers = new Map<string, number>();

  /** The gate of a row with these cells. Add all before asking who passes. */
  add(requires: string, onlyFor = ''): RowGate {
    const text = `${requires}\0${onlyFor}`;
    const known = this.byText.get(text);
    if (known) return known;
    const gate = { index: this.byText.size, requires: parseRequirement(requires), onlyFor: parseTypes(onlyFor) };
    for (const { tag } of gate.requires.flat()) this.number(this.tagNumbers, tag);
    for (const { tag } of gate.onlyFor.flat()) this.number(this.typeNumbers, tag);
    this.byText.set(text, gate);
    return gate;
  }

  get all(): RowGate[] {
    return [...this.byText.values()];
  }

  /** By gate index: 1 where she passes. */
  passedBy(applicant: Credentials): Uint8Array {
    const { typeNumbers } = this;
    let kind = this.bySharedTags.get(applicant.tags) ?? this.kindOf(applicant.tags);
    if (typeNumbers.size > 0 && applicant.horizontal.length > 0) {
      for (const type of typesGivenBy(applicant.horizontal)) {
        const number = typeNumbers.get(type);
        if (number !== undefined) kind = kind.next[number] ??= { next: [] };
      }
    }
    return (kind.answer ??= this.workOut(applicant));
  }

  private kindOf(tags: readonly string[]): Kind {
    let kind = this.kinds;
    for (const tag of tags) {
      const number = this.tagNumbers.get(tag) ?? this.tagNumbers.get(tagKey(tag));
      if (number !== undefined) kind = kind.next[number] ??= { next: [] };
    }
    if (Object.isFrozen(tags)) this.bySharedTags.set(tags, kind);
    return kind;
  }

  private number(numbers: Map<string, number>, name: string): void {
    const number = numbers.get(tagKey(name)) ?? this.tagNumbers.size + this.typeNumbers.size;
    numbers.set(tagKey(name), number).set(name, number);
  }

  private workOut({ tags, horizontal }: Credentials): Uint8Array {
    const [keys, types] = [new Set(tags.map(tagKey)), typesGivenBy(horizontal)];
    return Uint8Array.from(this.byText.values(), ({ requires, onlyFor }) =>
      Number(meets(requires, keys) && meets(onlyFor, types)),
    );
  }
}
