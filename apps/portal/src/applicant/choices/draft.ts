import { isSameList, type List } from './list';

/** The open round, and the version of her application. A command counts only at the moment that it was made for. */
interface Moment {
  readonly round: number | undefined;
  readonly version: number;
}

/** Her unsaved list, with the saved one that she started from. */
export interface Draft {
  readonly base: List;
  readonly choices: List;
  /** Lists that were sent and got no answer. The server may have one of them, or may yet get it. */
  readonly unanswered?: Moment & { readonly lists: readonly List[] };
}

/** What the server was last seen to have. */
export interface Saved extends Moment {
  readonly choices: List;
  /** It was saved for an earlier round, and counts in the next one only if she saves it again. */
  readonly isStale?: boolean;
}

export interface Standing {
  readonly choices: List;
  /** `conflict`: a list that she has not seen here was saved since she began. `unconfirmed`: nobody here knows which list counts. */
  readonly state: 'saved' | 'stale' | 'unsaved' | 'unconfirmed' | 'conflict';
}

/** Lists are compared, not versions: a response or a result moves the version too, and is no reason to ask her anything. */
export function standingOf(draft: Draft | undefined, saved: Saved): Standing {
  if (draft && openDoubt(draft, saved)) return { choices: draft.choices, state: 'unconfirmed' };
  const base = draft && (wasSent(draft, saved.choices) ? saved.choices : draft.base);
  if (!base || isSameList(draft.choices, saved.choices) || isSameList(draft.choices, base))
    return { choices: saved.choices, state: saved.isStale ? 'stale' : 'saved' };
  return { choices: draft.choices, state: isSameList(base, saved.choices) ? 'unsaved' : 'conflict' };
}

export function hasChanges({ state }: Standing): boolean {
  return state !== 'saved' && state !== 'stale';
}

/** Editing settles neither a conflict nor a doubt. */
export function edited(draft: Draft | undefined, saved: Saved, choices: List): Draft {
  const base = standingOf(draft, saved).state === 'conflict' ? draft!.base : saved.choices;
  return { base, choices, unanswered: openDoubt(draft, saved) };
}

export function beforeSending(draft: Draft | undefined, saved: Saved, sent: List): Draft {
  const { round, version } = saved;
  const others = openDoubt(draft, saved)?.lists.filter((list) => !isSameList(list, sent)) ?? [];
  const unanswered = { round, version, lists: [...others, sent] };
  return { base: saved.choices, choices: draft?.choices ?? sent, unanswered };
}

/** She may have gone on editing while `sent` was on its way. */
export function afterSaving(draft: Draft | undefined, sent: List): Draft | undefined {
  return draft && !isSameList(draft.choices, sent) ? { base: sent, choices: draft.choices } : undefined;
}

export function wasSent(draft: Draft | undefined, list: List): boolean {
  return draft?.unanswered?.lists.some((sent) => isSameList(sent, list)) ?? false;
}

function openDoubt(draft: Draft | undefined, { round, version }: Moment): Draft['unanswered'] {
  const unanswered = draft?.unanswered;
  return unanswered && unanswered.round === round && unanswered.version >= version ? unanswered : undefined;
}
