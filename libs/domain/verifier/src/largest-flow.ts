export interface Flow {
  readonly size: number;
  /** Whether a flow as large can do without one head of this group: the group is on the near side of the least cut. */
  readonly isSpare: (group: number) => boolean;
}

/** A largest flow from groups of heads to the slots of their types, by Ford and Fulkerson's method. Both go by index. */
export function largestFlow(
  heads: readonly number[],
  typesOf: readonly (readonly number[])[],
  slots: readonly number[],
): Flow {
  const [left, free, types] = [[...heads], [...slots], slots.length];
  /** By group and then by type. */
  const flow = new Array<number>(heads.length * types).fill(0);
  /** By type, the last search that tried it. What a failed search tried is full for good, and is marked `Infinity`. */
  const tried = slots.map(() => 0);
  let [search, size] = [0, 0];

  /** Finds slots for up to `most` of a group, moving others on to make room. Returns how many. */
  const send = (group: number, most: number): number => {
    for (const type of typesOf[group]!) {
      if (tried[type]! >= search) continue;
      tried[type] = search;
      let sent = Math.min(most, free[type]!);
      free[type]! -= sent;
      for (let other = 0; sent === 0 && other < heads.length; other++) {
        const there = flow[other * types + type]!;
        if (there === 0) continue;
        sent = send(other, Math.min(most, there));
        flow[other * types + type]! -= sent;
      }
      flow[group * types + type]! += sent;
      if (sent > 0) return sent;
    }
    return 0;
  };

  for (let group = 0; group < heads.length; group++) {
    for (let sent = 1; left[group]! > 0 && sent > 0; size += sent) {
      search++;
      left[group]! -= sent = send(group, left[group]!);
      if (sent === 0) for (let type = 0; type < types; type++) if (tried[type] === search) tried[type] = Infinity;
    }
  }
  return {
    size,
    isSpare: (group) =>
      left[group]! > 0 || typesOf[group]!.some((type) => tried[type] === Infinity && flow[group * types + type]! > 0),
  };
}
