import { type Applicant, rankOn } from './applicant';
import { meets, type Requirement, tagKey } from './requirement';

interface Gate {
  readonly requirement: Requirement;
  readonly meritList: string;
}

type Credentials = Pick<Applicant, 'ranks' | 'tags'>;

export function isEligible(applicant: Credentials, pool: Gate): boolean {
  return (
    rankOn(applicant, pool.meritList) !== undefined && meets(pool.requirement, new Set(applicant.tags.map(tagKey)))
  );
}

/** Answers for all pools at once. Applicants with the same lists and the same tags that matter share one answer. */
export class Eligibility {
  private readonly answers = new Map<string, Uint8Array>();
  private readonly requiredTags: ReadonlySet<string>;

  constructor(private readonly pools: readonly Gate[]) {
    this.requiredTags = new Set(pools.flatMap((pool) => pool.requirement.flat().map(({ tag }) => tagKey(tag))));
  }

  /** By pool index: 1 where she is eligible. */
  of(applicant: Credentials): Uint8Array {
    const tags = applicant.tags.map(tagKey).filter((tag) => this.requiredTags.has(tag));
    const key = JSON.stringify([Object.keys(applicant.ranks), tags]);
    let answer = this.answers.get(key);
    if (!answer) {
      answer = Uint8Array.from(this.pools, (pool) => Number(isEligible(applicant, pool)));
      this.answers.set(key, answer);
    }
    return answer;
  }
}
