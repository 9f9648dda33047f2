import { counted, type Listing, quote, rankColumn, type Total, type Totals } from '@avantan/market';
import { andMore, inColumns } from './columns';

const KEY = 'Eligible: her rank, category, types and tags let her take one of those seats.';

/** The long tables come first, so that the short ones stay on the screen. */
export function totalsInWords(totals: Totals): string[] {
  const tables = [
    table('institute', 'chose it', totals.institutes),
    table('tag', 'have it', totals.tags),
    table('merit list', 'are on it', totals.meritLists, rankColumn),
    table('category', 'are in it', totals.categories),
    table('type', 'have it', totals.types),
  ].flat();
  return totals.eligible === null ? tables : [...tables, KEY];
}

/** The name comes last, as an institute's can take up a line. */
function table(
  heading: string,
  applicants: string,
  { count, first }: Listing<Total>,
  nameOf = (name: string): string => name,
): string[] {
  if (count === 0) return [];
  const rows = first.map((total) => [total.seats, total.applicants, total.eligible, nameOf(total.name)]);
  return [
    `By ${heading}\n${inColumns(['seats', applicants, 'eligible', heading], rows)}${andMore(count - first.length)}`,
  ];
}

export function verdictOn(totals: Totals, warnings: number): string {
  const { programmes, seats, applicants, eligible, choices, lists } = totals;
  const sizes = [
    seats !== null && `${counted(seats, 'seat')} in ${counted(programmes!, 'programme')}`,
    applicants !== null &&
      counted(applicants, 'applicant') + (eligible === null ? '' : ` (${eligible.toLocaleString('en-US')} eligible)`),
    choices !== null && `${counted(choices, 'choice')} in ${counted(lists!, 'list')}`,
  ].filter((size) => size !== false);
  const cause = whyNobodyIsSeated(totals);
  const unclaimed = [...totals.categories.first, ...totals.types.first]
    .filter((total) => total.eligible === 0 && total.seats !== 0)
    .map(({ name }) => quote(name));
  const cautions = [
    cause && `Nobody would be seated: ${cause}.`,
    !cause && unclaimed.length > 0 && `Nobody is eligible for the seats of ${unclaimed.join(', ')}.`,
    warnings > 0 && `Read the ${warnings === 1 ? 'warning' : counted(warnings, 'warning')} above.`,
  ].filter(Boolean);
  return [sizes.length > 0 && `In all: ${sizes.join('; ')}.`, cautions.join('\n') || 'No problems.']
    .filter(Boolean)
    .join('\n');
}

function whyNobodyIsSeated({ seats, applicants, eligible, choices, meritLists }: Totals): string | undefined {
  if (seats === 0) return 'there are no seats';
  if (applicants === 0) return 'the roll is empty';
  if (eligible === 0 || (applicants !== null && meritLists.count === 0))
    return meritLists.first.some((list) => list.applicants) ? 'nobody is eligible' : 'nobody has a rank';
  return choices === 0 ? 'nobody has a choice' : undefined;
}
