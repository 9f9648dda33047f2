import { PackedRanks } from './packed-ranks';

export interface Disclosure {
  /** Null: none disclosed. */
  readonly category: string | null;
  readonly horizontal: readonly string[];
}

/** Rank by merit list. A list's name is in lower case, and is empty for the plain `rank` column. */
export type Ranks = Readonly<Record<string, number>>;

export interface Applicant extends Disclosure {
  readonly id: string;
  readonly ranks: Ranks;
  readonly tags: readonly string[];
}

/** The largest rank, preference or seat count: what GraphQL's `Int` can carry. */
export const LARGEST_NUMBER = 2 ** 31 - 1;

/** Ids are keys of the database's indexes, which cannot take long ones. */
export const LONGEST_ID = 200;

export function rankOn(applicant: Pick<Applicant, 'ranks'>, meritList: string): number | undefined {
  const packed = PackedRanks.of(applicant);
  if (packed) return packed.on(meritList);
  return Object.hasOwn(applicant.ranks, meritList) ? applicant.ranks[meritList] : undefined;
}

/** The column of applicants.csv that holds a merit list. */
export function rankColumn(meritList: string): string {
  return meritList === '' ? 'rank' : `rank:${meritList}`;
}

/** The order of ids in every report. It depends on no locale. */
export function compareIds(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}
