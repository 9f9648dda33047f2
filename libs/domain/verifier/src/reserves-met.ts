import { type Counting, type Reserves, reservesByKey, slotsByKey } from '@avantan/market';
import { largestFlow } from './largest-flow';

/** The keys of the reserved types that an applicant has. Equal profiles are one array. */
export type Profile = readonly string[];

export type Headcount = ReadonlyMap<Profile, number>;

export interface ReservesMet {
  readonly met: number;
  /** What would be met with one fewer of a profile that the set has. */
  without(profile: Profile): number;
}

/** "Reserves met" by its definition, worked out afresh for each set of applicants. */
export function reservesMet(reserves: Reserves, counting: Counting): (headcount: Headcount) => ReservesMet {
  const wanted = counting === 'one-to-one' ? slotsByKey(reserves) : reservesByKey(reserves);
  const [types, sizes] = [[...wanted.keys()], [...wanted.values()]];
  const known = new Map<Profile, number[]>();
  const typesOf = (profile: Profile): number[] => {
    if (!known.has(profile))
      known.set(
        profile,
        profile.map((type) => types.indexOf(type)).filter((at) => at >= 0),
      );
    return known.get(profile)!;
  };
  return (headcount) => (counting === 'one-to-one' ? oneToOne : oneToAll)(headcount, sizes, typesOf);
}

type TypesOf = (profile: Profile) => readonly number[];

function oneToAll(headcount: Headcount, reserves: readonly number[], typesOf: TypesOf): ReservesMet {
  const counts = reserves.map(() => 0);
  headcount.forEach((heads, profile) => typesOf(profile).forEach((type) => (counts[type]! += heads)));
  const metWithout = (lost: readonly number[]): number =>
    reserves.reduce((met, reserve, type) => met + Math.min(reserve, counts[type]! - Number(lost.includes(type))), 0);
  return { met: metWithout([]), without: (profile) => metWithout(typesOf(profile)) };
}

function oneToOne(headcount: Headcount, slots: readonly number[], typesOf: TypesOf): ReservesMet {
  const [profiles, heads] = [[...headcount.keys()], [...headcount.values()]];
  const { size, isSpare } = largestFlow(heads, profiles.map(typesOf), slots);
  return { met: size, without: (profile) => (isSpare(profiles.indexOf(profile)) ? size : size - 1) };
}
