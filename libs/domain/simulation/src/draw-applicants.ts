import { type Applicant, OBC, OPEN, type SeatMatrix } from '@avantan/market';
import { categoryShares } from './category-shares';
import { Random } from './random';
import { tagShares } from './tag-shares';
import { typeShares } from './type-shares';

/** How far each category's mean score lies below that of `OPEN`, in standard deviations. */
const SCORE_GAPS = new Map([
  [OPEN, 0],
  ['EWS', 0.25],
  [OBC, 0.45],
  ['SC', 0.9],
  ['ST', 1.1],
]);
const OWN_CATEGORY_GAP = 0.45;

export type Unranked = Omit<Applicant, 'ranks'>;

export interface DrawnApplicants {
  readonly applicants: readonly Unranked[];
  /** By applicant. Her rank on every merit list comes from it. */
  readonly abilities: Float64Array;
}

export function drawApplicants(seats: SeatMatrix, count: number, seed: string): DrawnApplicants {
  const random = new Random(seed, 'applicants');
  const [categoryDraw, horizontalDraw, tagDraws] = [categoryShares(seats), typeShares(seats), tagShares(seats)];

  const categories = Array.from({ length: count }, () => random.pick(categoryDraw));
  const abilities = Float64Array.from(categories, (name) => random.bell() - (SCORE_GAPS.get(name) ?? OWN_CATEGORY_GAP));

  // Millions of applicants have a few dozen sets of tags between them, so they share the arrays.
  const tagSets = new Map<string, readonly string[]>();
  const drawTags = (): readonly string[] => {
    const tags = tagDraws.flatMap((draw) => random.pick(draw) ?? []);
    const key = tags.join(';');
    if (!tagSets.has(key)) tagSets.set(key, tags);
    return tagSets.get(key)!;
  };

  const applicants = categories.map((category, index) => ({
    id: `A${String(index + 1).padStart(String(count).length, '0')}`,
    category: category === OPEN ? null : category,
    horizontal: random.pick(horizontalDraw),
    tags: drawTags(),
  }));
  return { applicants, abilities };
}
