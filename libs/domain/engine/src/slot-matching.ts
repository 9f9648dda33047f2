import type { Profile } from './profile';
import type { ReserveCount } from './reserve-count';

/** The applicants who share a profile. They are interchangeable in a matching, so only their numbers are kept. */
interface Group {
  readonly types: readonly Slots[];
  unmatched: number;
}

interface Slots {
  free: number;
  readonly takenBy: Map<Group, number>;
}

/** How the search reached a group: `by` takes one of `slots` from it. Null for a group where the search began. */
type Step = { readonly by: Group; readonly slots: Slots } | null;

/**
 * One-to-one counting: a largest matching of applicants to slots. One arrival or departure changes its size by at most
 * one, so one search for an augmenting path keeps it largest.
 */
export class SlotMatching implements ReserveCount {
  private readonly slots: ReadonlyMap<string, Slots>;
  private readonly groups = new Map<Profile, Group>();
  /** What the last failed search reached: the groups of which some largest matching leaves a member out. */
  private spare = new Map<Group, Step>();

  constructor(slots: ReadonlyMap<string, number>) {
    this.slots = new Map([...slots].map(([type, free]) => [type, { free, takenBy: new Map() }]));
  }

  add(profile: Profile): void {
    this.groupOf(profile).unmatched++;
    this.grow();
  }

  remove(profile: Profile): void {
    const group = this.groupOf(profile);
    if (group.unmatched === 0)
      move(
        group,
        group.types.find(({ takenBy }) => takenBy.has(group))!,
        -1,
      );
    group.unmatched--;
    this.grow();
  }

  lossWithout(profile: Profile): number {
    return this.spare.has(this.groupOf(profile)) ? 0 : 1;
  }

  private groupOf(profile: Profile): Group {
    let group = this.groups.get(profile);
    if (!group) {
      group = { types: profile.flatMap((type) => this.slots.get(type) ?? []), unmatched: 0 };
      this.groups.set(profile, group);
    }
    return group;
  }

  private grow(): void {
    const reached = new Map<Group, Step>();
    for (const group of this.groups.values()) if (group.unmatched > 0) reached.set(group, null);

    // A map's iterator also visits the entries added on the way, which makes this a breadth-first search.
    for (const group of reached.keys()) {
      for (const slots of group.types) {
        if (slots.free > 0) {
          augment(group, slots, reached);
          return this.grow();
        }
        for (const taker of slots.takenBy.keys()) if (!reached.has(taker)) reached.set(taker, { by: group, slots });
      }
    }
    this.spare = reached;
  }
}

function augment(group: Group, slots: Slots, reached: ReadonlyMap<Group, Step>): void {
  move(group, slots, 1);
  const step = reached.get(group);
  if (!step) return;
  move(group, step.slots, -1);
  augment(step.by, step.slots, reached);
}

/** Puts a member of the group into a slot (1) or takes one out (-1). */
function move(group: Group, slots: Slots, step: 1 | -1): void {
  const taken = (slots.takenBy.get(group) ?? 0) + step;
  if (taken === 0) slots.takenBy.delete(group);
  else slots.takenBy.set(group, taken);
  slots.free -= step;
  group.unmatched -= step;
}
