import { createHash } from 'node:crypto';
import type { Applicant, SeatRow } from '@avantan/market';
import { hasType } from './nested-types';
import type { PlainMarket } from './plain-market';

export function isEligibleFor(applicant: Applicant, { requires, onlyFor = '', meritList }: SeatRow): boolean {
  return (
    meritList in applicant.ranks &&
    meets(requires, (tag) => applicant.tags.includes(tag)) &&
    meets(onlyFor, (type) => hasType(applicant, type))
  );
}

/** She is eligible for the row, and it is under `OPEN` or the category that she disclosed. */
export function canSitIn(applicant: Applicant, row: SeatRow): boolean {
  return ['OPEN', applicant.category].includes(row.category) && isEligibleFor(applicant, row);
}

/** Her place on a merit list once ties are broken. */
export function placeOn(meritList: string, applicant: Applicant, { applicants, tieSeed }: PlainMarket): number {
  const lot = ({ id }: Applicant) => createHash('sha256').update(`${tieSeed}:${id}`, 'utf8').digest('hex');
  const rank = applicant.ranks[meritList]!;
  const isAhead = (other: Applicant) => {
    const theirs = other.ranks[meritList] ?? Infinity;
    return theirs === rank ? other.id !== applicant.id && lot(other) < lot(applicant) : theirs < rank;
  };
  return 1 + applicants.filter(isAhead).length;
}

function meets(requirement: string, has: (name: string) => boolean): boolean {
  const holds = (term: string) => (term.startsWith('!') ? !has(term.slice(1)) : has(term));
  return requirement === '' || requirement.split(';').every((clause) => clause.split('|').some(holds));
}
