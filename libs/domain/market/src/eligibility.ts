import { type Applicant, rankOn } from './applicant';
import { meets, type Requirement, tagKey } from './requirement';

interface Gate {
  readonly requirement: Requirement;
  readonly meritList: string;
}

type Credentials = Pick<Applicant, 'ranks' | 'tags'>;

/** For the library's users. It goes by the first row of each pool, whereas allocation goes by each row's own terms. */
export class Eligibility {
  constructor(private readonly pools: readonly Gate[]) {}

  /** By pool index: 1 where she is eligible. */
  of(applicant: Credentials): Uint8Array {
    const tags = new Set(applicant.tags.map(tagKey));
    return Uint8Array.from(this.pools, ({ meritList, requirement }) =>
      Number(rankOn(applicant, meritList) !== undefined && meets(requirement, tags)),
    );
  }
}
