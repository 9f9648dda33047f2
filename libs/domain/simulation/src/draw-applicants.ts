import { type Applicant, OBC, OPEN, type SeatMatrix } from '@avantan/market';
import { bestFirst } from './best-first';
import { categoryShares, horizontalShares } from './disclosure-shares';
import { Random } from './random';
import { tagShares } from './tag-shares';

/** How far each category's mean score lies below that of `OPEN`, in standard deviations. */
const SCORE_GAPS = new Map([
  [OPEN, 0],
  ['EWS', 0.25],
  [OBC, 0.45],
  ['SC', 0.9],
  ['ST', 1.1],
]);
const OWN_CATEGORY_GAP = 0.45;

/** The luck of one examination, against a deviation of 1 in ability. */
const LIST_NOISE = 0.4;

export function drawApplicants(seats: SeatMatrix, count: number, seed: string): Applicant[] {
  const random = new Random(seed, 'applicants');
  const [categoryDraw, horizontalDraw, tagDraws] = [categoryShares(seats), horizontalShares(seats), tagShares(seats)];

  const categories = Array.from({ length: count }, () => random.pick(categoryDraw));
  const abilities = Float64Array.from(categories, (name) => random.bell() - (SCORE_GAPS.get(name) ?? OWN_CATEGORY_GAP));
  const ranks = seats.meritLists.map((list) => rankByScore(abilities, new Random(seed, 'merit list', list)));

  // Millions of applicants have a few dozen sets of tags between them, so they share the arrays.
  const tagSets = new Map<string, readonly string[]>();
  const drawTags = (): readonly string[] => {
    const tags = tagDraws.flatMap((draw) => random.pick(draw) ?? []);
    const key = tags.join(';');
    if (!tagSets.has(key)) tagSets.set(key, tags);
    return tagSets.get(key)!;
  };

  return categories.map((category, index) => ({
    id: `A${String(index + 1).padStart(String(count).length, '0')}`,
    ranks: Object.fromEntries(seats.meritLists.map((list, at) => [list, ranks[at]![index]!])),
    category: category === OPEN ? null : category,
    horizontal: random.pick(horizontalDraw),
    tags: drawTags(),
  }));
}

function rankByScore(abilities: Float64Array, random: Random): Uint32Array {
  const scores = abilities.map((ability) => ability + LIST_NOISE * random.bell());
  const ranks = new Uint32Array(scores.length);
  bestFirst([...scores.keys()], scores).forEach((applicant, place) => (ranks[applicant] = place + 1));
  return ranks;
}
