import { isSameList, type List } from './list';

/** Her unsaved list, with the saved one that she started from. */
export interface Draft {
  readonly base: List;
  readonly choices: List;
}

export interface Standing {
  readonly choices: List;
  /** `conflict`: a list that she has not seen here was saved since she began. */
  readonly state: 'saved' | 'unsaved' | 'conflict';
}

/** Lists are compared, not versions: a response or a result moves the version too, and is no reason to ask her anything. */
export function standingOf(draft: Draft | undefined, saved: List): Standing {
  if (!draft || isSameList(draft.choices, saved) || isSameList(draft.choices, draft.base))
    return { choices: saved, state: 'saved' };
  return { choices: draft.choices, state: isSameList(draft.base, saved) ? 'unsaved' : 'conflict' };
}

/** Editing does not settle a conflict. */
export function edited(draft: Draft | undefined, saved: List, choices: List): Draft {
  return { base: standingOf(draft, saved).state === 'conflict' ? draft!.base : saved, choices };
}

/** She may have gone on editing while `sent` was on its way. */
export function afterSaving(draft: Draft | undefined, sent: List): Draft | undefined {
  return draft && !isSameList(draft.choices, sent) ? { base: sent, choices: draft.choices } : undefined;
}
