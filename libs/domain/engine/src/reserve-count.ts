import type { Profile } from './profile';

/** Follows "reserves met" as a category's applicants come and go. */
export interface ReserveCount {
  add(profile: Profile): void;
  remove(profile: Profile): void;
  /** How far reserves met would fall if one applicant with this profile left. */
  lossWithout(profile: Profile): number;
}
