import { type Applicant, rankOn } from './applicant';
import { meets, type Requirement, tagKey } from './requirement';

interface Gate {
  readonly requirement: Requirement;
  readonly meritList: string;
}

type Credentials = Pick<Applicant, 'ranks' | 'tags'>;

/** A tree of the credentials that matter. Each merit list and each such tag has a number, and leads one step down. */
interface Kind {
  answer?: Uint8Array;
  readonly next: Kind[];
}

/** Answers for all pools at once. Applicants with the same lists and the same tags that matter share one answer. */
export class Eligibility {
  private readonly kinds: Kind = { next: [] };
  private readonly meritLists: readonly string[];
  /** A number for each tag that some pool asks about, by its key and by the pool's spelling. */
  private readonly tagNumbers = new Map<string, number>();
  /** Thousands of pools have a few dozen gates between them. */
  private readonly gates: Gate[] = [];
  private readonly gateOfPool: Uint32Array;

  constructor(pools: readonly Gate[]) {
    const indexes = new Map<string, number>();
    this.gateOfPool = Uint32Array.from(pools, (pool) => {
      const key = JSON.stringify([pool.meritList, pool.requirement]);
      if (!indexes.has(key)) indexes.set(key, this.gates.push(pool) - 1);
      return indexes.get(key)!;
    });
    this.meritLists = [...new Set(this.gates.map(({ meritList }) => meritList))];
    for (const { tag } of this.gates.flatMap(({ requirement }) => requirement.flat())) {
      const number = this.tagNumbers.get(tagKey(tag)) ?? this.meritLists.length + this.tagNumbers.size;
      this.tagNumbers.set(tagKey(tag), number).set(tag, number);
    }
  }

  /** By pool index: 1 where she is eligible. */
  of(applicant: Credentials): Uint8Array {
    const { meritLists, tagNumbers } = this;
    let kind = this.kinds;
    for (let number = 0; number < meritLists.length; number++) {
      if (Object.hasOwn(applicant.ranks, meritLists[number]!)) kind = kind.next[number] ??= { next: [] };
    }
    for (const tag of applicant.tags) {
      const number = tagNumbers.get(tag) ?? tagNumbers.get(tagKey(tag));
      if (number !== undefined) kind = kind.next[number] ??= { next: [] };
    }
    return (kind.answer ??= this.workOut(applicant));
  }

  private workOut(applicant: Credentials): Uint8Array {
    const tags = new Set(applicant.tags.map(tagKey));
    const passes = this.gates.map(
      ({ meritList, requirement }) => rankOn(applicant, meritList) !== undefined && meets(requirement, tags),
    );
    return new Uint8Array(this.gateOfPool.map((gate) => Number(passes[gate])));
  }
}
