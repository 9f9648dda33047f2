import {
  type Applicant,
  type Choice,
  counted,
  InputError,
  MOST_RANK_COLUMNS,
  programmeOf,
  type SeatMatrix,
} from '@avantan/market';
import { drawApplicants, type Unranked } from './draw-applicants';
import { drawChoices } from './draw-choices';
import { drawRanks, ranksAmong, ranksOnEveryList } from './draw-ranks';
import { Prospects } from './prospects';
import { Random } from './random';
import { seatsInRows } from './seat-count';

/** That of the first mock round of India's national engineering counselling in 2025. */
export const MEAN_CHOICES = 112;

export interface SimulationOptions {
  readonly applicants: number;
  readonly seed: string;
  readonly meanChoices?: number;
  /** Bounds the ranks that the roll has no columns for. */
  readonly mostRanks?: number;
}

export interface Simulation {
  readonly applicants: Applicant[];
  /**
   * The merit lists that everyone is on: all, if a roll can have a column for each. Otherwise none, and she is only on
   * those of the programmes that she chose.
   */
  readonly rankColumns: readonly string[];
  /** By index in `applicants`. A list is made on each call, and is the same whatever the order of calls. */
  readonly choicesOf: (index: number) => Choice[];
}

/** Makes up applicants and their lists for a seat matrix. The same seed gives the same ones. */
export function simulate(seats: SeatMatrix, options: SimulationOptions): Simulation {
  const { seed, meanChoices = MEAN_CHOICES, mostRanks = Infinity } = options;
  const { applicants, abilities } = drawApplicants(seats, options.applicants, seed);
  const prospects = new Prospects(seats, seed);
  const seatCount = seatsInRows(seats.rows);
  // She judges her chances by where she would stand if everyone were on the first merit list.
  const standings = drawRanks(abilities, seats.meritLists[0] ?? '', seed);

  const choicesOf = (index: number): Choice[] => {
    const applicant = applicants[index];
    if (!applicant) throw new RangeError(`There is no applicant at index ${index}.`);
    const rowsAt = prospects.rowsOpenTo(applicant);
    const chooser = {
      category: applicant.category,
      confidence: Math.max(0, 1 - standings[index]! / seatCount),
      programmes: prospects.of(applicant),
      canUse: (programme: string, category: string) => rowsAt(programme).some((row) => row.category === category),
    };
    return drawChoices(chooser, meanChoices, new Random(seed, 'choices', index));
  };
  const listsOf = (applicant: Unranked, index: number): Set<string> => {
    const rows = choicesOf(index).map(programmeOf).flatMap(prospects.rowsOpenTo(applicant));
    return new Set(rows.map(({ meritList }) => meritList));
  };

  const fitsRoll = seats.meritLists.length <= MOST_RANK_COLUMNS;
  const ranks = fitsRoll
    ? ranksOnEveryList(abilities, seats.meritLists, seed)
    : ranksAmong(abilities, entrantsByList(applicants, listsOf, mostRanks), seed);
  return {
    applicants: applicants.map((applicant, index) => ({ ...applicant, ranks: ranks[index]! })),
    rankColumns: fitsRoll ? seats.meritLists : [],
    choicesOf,
  };
}

function entrantsByList(
  applicants: readonly Unranked[],
  listsOf: (applicant: Unranked, index: number) => Iterable<string>,
  mostRanks: number,
): Map<string, number[]> {
  const entrants = new Map<string, number[]>();
  let count = 0;
  applicants.forEach((applicant, index) => {
    for (const list of listsOf(applicant, index)) {
      (entrants.get(list) ?? entrants.set(list, []).get(list)!).push(index);
      count++;
    }
    if (count > mostRanks) {
      throw new InputError([
        `ranks.csv can have ${counted(mostRanks, 'row')}, which is enough for only ${counted(index, 'applicant')} with lists of this length. Ask for fewer applicants, or fewer choices each.`,
      ]);
    }
  });
  return entrants;
}
