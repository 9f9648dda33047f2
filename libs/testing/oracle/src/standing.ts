import { createHash } from 'node:crypto';
import type { Applicant, SeatRow } from '@avantan/market';
import type { PlainMarket } from './plain-market';

export function isEligibleFor({ ranks, tags }: Applicant, { requires, meritList }: SeatRow): boolean {
  const holds = (term: string) => (term.startsWith('!') ? !tags.includes(term.slice(1)) : tags.includes(term));
  return meritList in ranks && (requires === '' || requires.split(';').every((all) => all.split('|').some(holds)));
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
