import { type Applicant, rankOn } from './applicant';
import { meets, type Requirement, tagKey } from './requirement';

interface Gate {
  readonly requirement: Requirement;
  readonly meritList: string;
}

type Credentials = Pick<Applicant, 'ranks' | 'tags'>;

/** Answers for all pools at once. Applicants with the same lists and the same tags that matter share one answer. */
export class Eligibility {
  private readonly answers = new Map<string, Uint8Array>();
  private readonly meritLists: readonly string[];
  /** By key, a number for each tag that some pool asks about. */
  private readonly tagNumbers: ReadonlyMap<string, number>;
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
    const tags = new Set(this.gates.flatMap(({ requirement }) => requirement.flat().map(({ tag }) => tagKey(tag))));
    this.tagNumbers = new Map([...tags].map((tag, number) => [tag, number]));
    this.meritLists = [...new Set(this.gates.map(({ meritList }) => meritList))];
  }

  /** By pool index: 1 where she is eligible. */
  of(applicant: Credentials): Uint8Array {
    let key = '';
    for (const list of this.meritLists) key += Object.hasOwn(applicant.ranks, list) ? '+' : '-';
    for (const tag of applicant.tags) {
      const number = this.tagNumbers.get(tagKey(tag));
      if (number !== undefined) key += `${number},`;
    }
    let answer = this.answers.get(key);
    if (!answer) this.answers.set(key, (answer = this.workOut(applicant)));
    return answer;
  }

  private workOut(applicant: Credentials): Uint8Array {
    const tags = new Set(applicant.tags.map(tagKey));
    const passes = this.gates.map(
      ({ meritList, requirement }) => rankOn(applicant, meritList) !== undefined && meets(requirement, tags),
    );
    return new Uint8Array(this.gateOfPool.map((gate) => Number(passes[gate])));
  }
}
