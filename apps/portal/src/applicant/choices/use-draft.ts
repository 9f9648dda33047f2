import { useEffect, useMemo, useState } from 'react';
import { refresh } from '../../api/queries';
import { useCounselling } from '../../public/counselling';
import { readStored, store, watchStored } from '../../session/storage';
import { type Application, useApplication } from '../application';
import { afterSaving, type Draft, edited, type Standing, standingOf } from './draft';
import type { List } from './list';

const MOST_UNDONE = 100;

/** Drafts that the browser refused to store. They last as long as the page. */
const unstored = new Map<string, Draft | undefined>();

function read(key: string): Draft | undefined {
  return unstored.has(key) ? unstored.get(key) : readStored<Draft>(key);
}

function draftKey(counselling: string, applicant: string): string {
  return `draft:${counselling}:${applicant}`;
}

export function hasUnsavedDraft(counselling: string, { applicant, choices }: Application): boolean {
  return standingOf(read(draftKey(counselling, applicant)), choices).state !== 'saved';
}

export interface Drafting extends Standing {
  readonly isStored: boolean;
  readonly edit: (choices: List) => void;
  readonly undo?: () => void;
  readonly redo?: () => void;
  /** Goes back to the saved list. That too can be undone. */
  readonly discard: () => void;
  /** Settles a conflict in favour of what is on the screen. */
  readonly keep: () => void;
  readonly noteSaved: (sent: List) => void;
}

/** Each edit is on the device before it is on the screen. All her tabs share the one draft, so none overwrites another. */
export function useDraft(): Drafting {
  const { applicant, choices: saved } = useApplication();
  const key = draftKey(useCounselling().id, applicant);
  const [draft, setDraft] = useState(() => read(key));
  const [[past, future], setSteps] = useState<[List[], List[]]>([[], []]);
  const standing = useMemo(() => standingOf(draft, saved), [draft, saved]);

  useEffect(
    () =>
      watchStored(key, () => {
        const changed = read(key);
        setDraft(changed);
        setSteps([[], []]);
        if (!changed) void refresh();
      }),
    [key],
  );

  const write = (next: Draft | undefined): void => {
    if (store(key, next)) unstored.delete(key);
    else unstored.set(key, next);
    setDraft(next);
  };
  const step = (next: Draft | undefined, before: List[], after: List[]): void => {
    write(next);
    setSteps([before.slice(-MOST_UNDONE), after]);
  };
  const { choices } = standing;
  const [last, next] = [past.at(-1), future[0]];
  return {
    ...standing,
    isStored: !unstored.has(key),
    edit: (list) => step(edited(draft, saved, list), [...past, choices], []),
    undo: last && (() => step(edited(draft, saved, last), past.slice(0, -1), [choices, ...future])),
    redo: next && (() => step(edited(draft, saved, next), [...past, choices], future.slice(1))),
    discard: () => step(undefined, [...past, choices], []),
    keep: () => write({ base: saved, choices }),
    noteSaved: (sent) => write(afterSaving(read(key), sent)),
  };
}
