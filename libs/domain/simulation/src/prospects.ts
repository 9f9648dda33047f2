import { type MatrixRow, OPEN, type SeatMatrix, tagKey } from '@avantan/market';
import type { Unranked } from './draw-applicants';
import { Random } from './random';
import { familyOf } from './tag-shares';
import { Urn } from './urn';

/** What each part adds to the quality on which all applicants agree, as a standard deviation. */
const QUALITY = { institute: 1, subject: 0.6, programme: 0.3 };

export interface Prospect {
  readonly id: string;
  readonly quality: number;
}

/** The programmes for which an applicant is eligible, best first. Those at home have a row for her own state. */
export interface OpenProgrammes {
  readonly home: Urn<Prospect>;
  readonly away: Urn<Prospect>;
}

/** Merit lists bar nobody here, since a simulated applicant is put on those of whatever she chooses. */
export class Prospects {
  private readonly bestFirst: readonly Prospect[];
  private readonly answers = new Map<string, OpenProgrammes>();

  constructor(
    private readonly seats: SeatMatrix,
    seed: string,
  ) {
    const part = (kind: keyof typeof QUALITY, name: string): number =>
      QUALITY[kind] * new Random(seed, kind, name).bell();
    this.bestFirst = seats.programmes
      .map(({ id, institute, title }) => ({
        id,
        quality: part('institute', institute) + part('subject', title ?? id) + part('programme', id),
      }))
      .sort((one, other) => other.quality - one.quality);
  }

  /** Those with the same category, types and tags share one answer. */
  of(applicant: Unranked): OpenProgrammes {
    const key = [applicant.category, applicant.horizontal.join(';'), applicant.tags.join(';')].join('\0');
    if (!this.answers.has(key)) this.answers.set(key, this.find(applicant));
    return this.answers.get(key)!;
  }

  /** For any programme, its rows under `OPEN` or her category whose gates she passes. */
  rowsOpenTo(applicant: Unranked): (programme: string) => MatrixRow[] {
    const { seats } = this;
    const credentials = seats.index.gates.credentialsOf(applicant);
    const own = seats.categoryIndex(applicant.category ?? OPEN);
    return (programme) =>
      seats.index
        .triedAt(seats.programme(programme)!)
        .filter(
          ({ categoryIndex, gate }) => (categoryIndex === 0 || categoryIndex === own) && credentials.passes(gate.index),
        );
  }

  private find(applicant: Unranked): OpenProgrammes {
    const rowsAt = this.rowsOpenTo(applicant);
    const origins = new Set(applicant.tags.filter(familyOf).map(tagKey));
    const isHome = this.seats.index.gates.all.map(({ requires }) =>
      requires.flat().some(({ tag, wanted }) => wanted && origins.has(tagKey(tag))),
    );

    const home: Prospect[] = [];
    const away: Prospect[] = [];
    for (const programme of this.bestFirst) {
      const rows = rowsAt(programme.id);
      if (rows.length > 0) (rows.some(({ gate }) => isHome[gate.index]) ? home : away).push(programme);
    }
    return { home: new Urn(home), away: new Urn(away) };
  }
}
