import { type Counting, type Reserves, reservesByKey, slotsByKey } from '@avantan/market';

/** The keys of the reserved types that an applicant has. Equal profiles are one array. */
export type Profile = readonly string[];

export type Headcount = ReadonlyMap<Profile, number>;

/** "Reserves met" by its definition, worked out afresh for each set of applicants. */
export function reservesMet(reserves: Reserves, counting: Counting): (headcount: Headcount) => number {
  if (counting === 'one-to-one') {
    const slots = slotsByKey(reserves);
    return (headcount) => largestMatching(headcount, slots);
  }
  const wanted = [...reservesByKey(reserves)];
  return (headcount) => wanted.reduce((met, [type, reserve]) => met + Math.min(reserve, countOf(type, headcount)), 0);
}

function countOf(type: string, headcount: Headcount): number {
  let count = 0;
  for (const [profile, heads] of headcount) if (profile.includes(type)) count += heads;
  return count;
}

type Node = Profile | string | symbol;

const [SOURCE, SINK] = [Symbol(), Symbol()];

/** A largest flow from profiles to the slots of their types, by Ford and Fulkerson's method. */
function largestMatching(headcount: Headcount, slots: ReadonlyMap<string, number>): number {
  const room = new Map<Node, Map<Node, number>>();
  const widen = (from: Node, to: Node, by: number): void => {
    const edges = room.get(from) ?? new Map<Node, number>();
    room.set(from, edges.set(to, (edges.get(to) ?? 0) + by));
  };
  for (const [type, count] of slots) widen(type, SINK, count);
  for (const [profile, heads] of headcount) {
    widen(SOURCE, profile, heads);
    for (const type of profile) widen(profile, type, heads);
  }

  const push = (from: Node, most: number, seen: Set<Node>): number => {
    if (from === SINK) return most;
    seen.add(from);
    for (const [to, left] of room.get(from) ?? []) {
      const sent = left > 0 && !seen.has(to) ? push(to, Math.min(most, left), seen) : 0;
      if (sent === 0) continue;
      widen(from, to, -sent);
      widen(to, from, sent);
      return sent;
    }
    return 0;
  };
  let flow = 0;
  for (let sent; (sent = push(SOURCE, Infinity, new Set())) > 0;) flow += sent;
  return flow;
}
