import { useEffect, useMemo, useRef, useState } from 'react';
import { refresh } from '../../api/queries';
import { type Counselling, currentRound, isOver, openRound, useCounselling } from '../../public/counselling';
import { readStored, store, watchStored } from '../../session/storage';
import { type Application, useApplication } from '../application';
import {
  afterSaving,
  beforeSending,
  type Draft,
  edited,
  hasChanges,
  type Saved,
  type Standing,
  standingOf,
  wasSent,
} from './draft';
import { canEdit, type Freedom, freedomOf } from './freedom';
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

function savedIn(counselling: Counselling, { choices, version, isListStale, agenda }: Application): Saved {
  const isStale = isListStale && choices.length > 0 && !agenda.sitsOut;
  return { choices, version, isStale, round: openRound(counselling)?.number };
}

export function freedomIn(counselling: Counselling, application: Application, hasNewProgrammes: boolean): Freedom {
  return freedomOf({ application, round: currentRound(counselling), isOver: isOver(counselling), hasNewProgrammes });
}

/** One that she could still save. */
export function hasUnsavedDraft(counselling: Counselling, application: Application): boolean {
  const draft = read(draftKey(counselling.id, application.applicant));
  const mayChoose = application.agenda.may.some(({ act, allowed }) => act === 'CHOOSE' && allowed);
  return (
    canEdit(freedomIn(counselling, application, mayChoose)) &&
    hasChanges(standingOf(draft, savedIn(counselling, application)))
  );
}

export interface Drafting extends Standing {
  readonly isStored: boolean;
  /** A draft that can no longer be saved. `choices` is then the saved list. */
  readonly unused: List | undefined;
  readonly edit: (choices: List) => void;
  readonly undo?: () => void;
  readonly redo?: () => void;
  /** Goes back to the saved list. That too can be undone. */
  readonly discard: () => void;
  /** Settles a conflict in favour of what is on the screen. */
  readonly keep: () => void;
  /** Returns what to call if the server is known not to have taken it. */
  readonly noteSending: (sent: List, version: number) => () => void;
  readonly noteSaved: (sent: List) => void;
  /** Whether it was sent from this device and got no answer. */
  readonly wasSent: (list: List) => boolean;
}

/** Each edit is on the device before it is on the screen. All her tabs share the one draft, so none overwrites another. */
export function useDraft(isAllowed: (list: List) => boolean): Drafting {
  const [counselling, application] = [useCounselling(), useApplication()];
  const saved = useMemo(() => savedIn(counselling, application), [counselling, application]);
  const key = draftKey(counselling.id, application.applicant);
  const [stored, setDraft] = useState(() => read(key));
  const [[past, future], setSteps] = useState<[List[], List[]]>([[], []]);
  const ofStored = standingOf(stored, saved);
  const unused = hasChanges(ofStored) && !isAllowed(ofStored.choices) ? ofStored.choices : undefined;
  const draft = unused ? undefined : stored;
  const standing = unused ? standingOf(undefined, saved) : ofStored;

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

  // A cut-off settles a doubt, one way or the other, and each round has its own rules for her list.
  const round = currentRound(counselling);
  const moment = `${round?.number} ${round?.state}`;
  const lastMoment = useRef(moment);
  useEffect(() => {
    if (read(key)?.unanswered || lastMoment.current !== moment) void refresh();
    lastMoment.current = moment;
  }, [key, moment]);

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
    unused,
    isStored: !unstored.has(key),
    edit: (list) => step(edited(draft, saved, list), [...past, choices], []),
    undo: last && (() => step(edited(draft, saved, last), past.slice(0, -1), [choices, ...future])),
    redo: next && (() => step(edited(draft, saved, next), [...past, choices], future.slice(1))),
    discard: () => step(undefined, [...past, choices], []),
    keep: () => write({ base: saved.choices, choices }),
    noteSending(sent, version) {
      const before = read(key);
      write(beforeSending(before, { ...saved, version }, sent));
      return () => {
        const now = read(key);
        write(now && { ...now, unanswered: before?.unanswered });
      };
    },
    wasSent: (list) => wasSent(read(key), list),
    noteSaved: (sent) => write(afterSaving(read(key), sent)),
  };
}
