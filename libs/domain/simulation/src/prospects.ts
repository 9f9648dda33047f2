import { type Applicant, type Pool, type Programme, type SeatMatrix, tagKey } from '@avantan/market';
import { Random } from './random';
import { familyOf } from './tag-shares';

/** What each part adds to the quality on which all applicants agree, as a standard deviation. */
const QUALITY = { institute: 1, subject: 0.6, programme: 0.3 };

export interface Prospect {
  readonly id: string;
  readonly quality: number;
}

/** The programmes for which an applicant is eligible, best first. Those at home have a pool for her own state. */
export interface OpenProgrammes {
  readonly home: readonly Prospect[];
  readonly away: readonly Prospect[];
}

export class Prospects {
  private readonly bestFirst: readonly (Prospect & Pick<Programme, 'pools'>)[];
  private readonly answers = new Map<string, OpenProgrammes>();

  constructor(
    private readonly seats: SeatMatrix,
    seed: string,
  ) {
    const part = (kind: keyof typeof QUALITY, name: string): number =>
      QUALITY[kind] * new Random(seed, kind, name).bell();
    this.bestFirst = seats.programmes
      .map(({ id, institute, title, pools }) => ({
        id,
        pools,
        quality: part('institute', institute) + part('subject', title ?? id) + part('programme', id),
      }))
      .sort((one, other) => other.quality - one.quality);
  }

  /** Simulated applicants are on every merit list, so those with the same tags share one answer. */
  of(applicant: Applicant): OpenProgrammes {
    const key = applicant.tags.join(';');
    if (!this.answers.has(key)) this.answers.set(key, this.find(applicant));
    return this.answers.get(key)!;
  }

  private find(applicant: Applicant): OpenProgrammes {
    const eligible = this.seats.eligibility.of(applicant);
    const origins = new Set(applicant.tags.filter(familyOf).map(tagKey));
    const isHome = (pool: Pool): boolean =>
      pool.requirement.flat().some(({ tag, wanted }) => wanted && origins.has(tagKey(tag)));

    const home: Prospect[] = [];
    const away: Prospect[] = [];
    for (const programme of this.bestFirst) {
      const pools = programme.pools.filter(({ index }) => eligible[index]);
      if (pools.length > 0) (pools.some(isHome) ? home : away).push(programme);
    }
    return { home, away };
  }
}
