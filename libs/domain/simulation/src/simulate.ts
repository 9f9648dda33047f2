import { type Applicant, type Choice, rankOn, type SeatMatrix } from '@avantan/market';
import { drawApplicants } from './draw-applicants';
import { drawChoices } from './draw-choices';
import { Prospects } from './prospects';
import { Random } from './random';
import { seatsInRows } from './seat-count';

/** That of the first mock round of India's national engineering counselling in 2025. */
export const MEAN_CHOICES = 112;

export interface SimulationOptions {
  readonly applicants: number;
  readonly seed: string;
  readonly meanChoices?: number;
}

export interface Simulation {
  readonly applicants: Applicant[];
  /** By index in `applicants`. A list is made on each call, and is the same whatever the order of calls. */
  readonly choicesOf: (index: number) => Choice[];
}

/** Makes up applicants and their lists for a seat matrix. The same seed gives the same ones. */
export function simulate(seats: SeatMatrix, options: SimulationOptions): Simulation {
  const { seed, meanChoices = MEAN_CHOICES } = options;
  const applicants = drawApplicants(seats, options.applicants, seed);
  const prospects = new Prospects(seats, seed);
  const seatCount = seatsInRows(seats.rows);

  const choicesOf = (index: number): Choice[] => {
    const applicant = applicants[index];
    if (!applicant) throw new RangeError(`There is no applicant at index ${index}.`);
    const rank = rankOn(applicant, seats.meritLists[0] ?? '') ?? Infinity;
    const chooser = {
      category: applicant.category,
      confidence: Math.max(0, 1 - rank / seatCount),
      programmes: prospects.of(applicant),
    };
    return drawChoices(chooser, meanChoices, new Random(seed, 'choices', index));
  };
  return { applicants, choicesOf };
}
