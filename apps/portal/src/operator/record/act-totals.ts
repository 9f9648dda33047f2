import type { Kept } from '../../api/generated';
import { number } from '../../language/format';
import { w } from './record.words';

const COUNTS = ['enrolled', 'corrected', 'listsReplaced', 'forfeited', 'declined'] as const;

type Details = Partial<Record<(typeof COUNTS)[number], unknown>> & { seatsChanged?: boolean; keep?: readonly Kept[] };

/** What an act on the whole counselling came to. No applicant's history has these. */
export function actTotals(given: unknown): string {
  const details = given as Details;
  const counts = COUNTS.flatMap((name) => {
    const count = details[name];
    return typeof count === 'number' && count > 0 ? `${w[name]}: ${number(count)}` : [];
  });
  const kept = (details.keep ?? []).map((each) => w[each]);
  return [...(details.seatsChanged ? [w.seatsChanged] : []), ...counts, ...kept].join(' · ');
}
