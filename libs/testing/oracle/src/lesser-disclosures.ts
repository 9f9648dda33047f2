import type { PlainApplicant } from './plain-market';
import { subsetsOf } from './subsets';

/** She can drop the category, drop a type, or claim only the outer type of one. */
export function lesserDisclosures(applicant: PlainApplicant): PlainApplicant[] {
  const outermost = applicant.horizontal.map((type) => type.split('/')[0]!);
  return [...new Set([applicant.category, null])].flatMap((category) =>
    [...subsetsOf(applicant.horizontal), outermost].map((horizontal) => ({ ...applicant, category, horizontal })),
  );
}
