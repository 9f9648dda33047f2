import type { ApplicationFragment, RoundFragment } from '../../api/generated';
import { isSameList, keyOf, type List } from './list';

/**
 * What she can do to her list, now or once the next round opens. `left`, `over` and `closed` (from a cut-off to its result)
 * allow nothing, nor does `locked`. `extend` allows new programmes to be placed, and `prune` deleting and reordering besides.
 */
export type Freedom = 'left' | 'over' | 'closed' | 'locked' | 'extend' | 'prune' | 'free';

interface Circumstances {
  readonly application: Pick<ApplicationFragment, 'status' | 'agenda'>;
  /** The first that is not published. */
  readonly round: Pick<RoundFragment, 'state'> | undefined;
  readonly isOver: boolean;
  readonly hasNewProgrammes: boolean;
}

/** The window goes by the schedule, which is read again around each deadline. Her agenda may be older. */
export function freedomOf({
  application: { status, agenda },
  round,
  isOver,
  hasNewProgrammes,
}: Circumstances): Freedom {
  if (status !== 'ACTIVE') return 'left';
  if (isOver) return 'over';
  if (round && round.state !== 'SCHEDULED' && round.state !== 'OPEN') return 'closed';
  if (agenda.edits === 'NONE') return hasNewProgrammes ? 'extend' : 'locked';
  return agenda.edits === 'PRUNE' ? 'prune' : 'free';
}

export function canEdit(freedom: Freedom): boolean {
  return freedom === 'free' || freedom === 'prune' || freedom === 'extend';
}

/** Whether the lock lets `draft` take the place of `saved`. One that it does not is never shown as her list. */
export function allows(freedom: Freedom, draft: List, saved: List, isNew: (programme: string) => boolean): boolean {
  const old = (list: List): List => list.filter(({ programme }) => !isNew(programme));
  if (freedom === 'extend') return isSameList(old(draft), old(saved));
  if (freedom !== 'prune') return freedom === 'free';
  const keys = new Set(saved.map(keyOf));
  return old(draft).every((choice) => keys.has(keyOf(choice)));
}
