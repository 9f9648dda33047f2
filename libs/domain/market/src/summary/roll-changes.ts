import { type Applicant, rankColumn, rankOn } from '../applicant';
import { isSameCategory } from '../category';
import type { ChoiceList } from '../choice-list';
import { Largest, type Listing } from './listing';
import type { CellChange } from './seat-changes';

export type ListedApplicant = Applicant & { readonly choices: ChoiceList };

export interface RollChanges {
  readonly before: number;
  readonly after: number;
  /** Those whom the new roll does not list. They stay, as nobody is ever taken off. */
  readonly leftOut: Listing<string>;
  /** Cells of applicants.csv. A claim or a place on a merit list comes first, and then the ranks that move furthest. */
  readonly changed: Listing<{ readonly applicant: string } & CellChange>;
  /** The lengths of lists that had choices and now have others. Those that lose most come first. */
  readonly lists: Listing<{ readonly applicant: string; readonly before: number; readonly after: number }>;
}

const FOREMOST = Number.MAX_SAFE_INTEGER;

/** `after` starts with those in `before`, in the same order, and shares with it each list that is unchanged. */
export function rollChanges(
  before: readonly ListedApplicant[],
  after: readonly ListedApplicant[],
  listed?: ReadonlySet<string>,
): RollChanges {
  const leftOut = new Largest<string>();
  const changed = new Largest<RollChanges['changed']['first'][number]>();
  const lists = new Largest<RollChanges['lists']['first'][number]>();
  before.forEach((was, index) => {
    const [now, applicant] = [after[index]!, was.id];
    if (listed && !listed.has(applicant)) leftOut.add(applicant, 0);
    if (was === now) return;
    for (const [cell, size] of cellChanges(was, now)) changed.add({ applicant, ...cell }, size);
    const lengths = { before: was.choices.length, after: now.choices.length };
    if (lengths.before > 0 && was.choices !== now.choices)
      lists.add({ applicant, ...lengths }, lengths.before - lengths.after);
  });
  return {
    before: before.length,
    after: after.length,
    leftOut: leftOut.listing(),
    changed: changed.listing(),
    lists: lists.listing(),
  };
}

function* cellChanges(was: Applicant, now: Applicant): Generator<[CellChange, number]> {
  for (const list in { ...was.ranks, ...now.ranks }) {
    const [before, after] = [rankOn(was, list) ?? null, rankOn(now, list) ?? null];
    const size = before === null || after === null ? FOREMOST : Math.abs(after - before);
    if (before !== after) yield [{ column: rankColumn(list), before, after }, size];
  }
  if (!isSameCategory(was.category, now.category))
    yield [{ column: 'category', before: was.category, after: now.category }, FOREMOST];
  for (const column of ['horizontal', 'tags'] as const) {
    const [before, after] = [was[column].join(';') || null, now[column].join(';') || null];
    if (before !== after) yield [{ column, before, after }, FOREMOST];
  }
}
