import { byMerit, type Rival } from './merit';
import { contains, hasType } from './nested-types';
import type { Quota } from './plain-market';

/** The hierarchical choice rule, in the steps of §3. */
export function chooseStepwise<T extends Rival>(rivals: readonly T[], { seats, reserves }: Quota): T[] {
  const owed = new Map(Object.entries(reserves));
  const chosen: T[] = [];
  const remaining = () => byMerit(rivals).filter((rival) => !chosen.includes(rival));

  while (owed.size > 0) {
    const types = [...owed.keys()];
    for (const type of types.filter((type) => !types.some((inner) => contains(type, inner)))) {
      const taken = remaining()
        .filter((rival) => hasType(rival, type))
        .slice(0, owed.get(type));
      chosen.push(...taken);
      owed.delete(type);
      for (const [outer, count] of owed) if (contains(outer, type)) owed.set(outer, Math.max(0, count - taken.length));
    }
  }
  return byMerit([...chosen, ...remaining().slice(0, seats - chosen.length)]);
}
