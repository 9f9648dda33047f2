import { Button, Group } from '@mantine/core';
import { useHotkeys, useWindowEvent } from '@mantine/hooks';
import { CircleCheck, Redo2, TriangleAlert, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import { Failure } from '../../api/failure';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice, ServerLines } from '../../parts/notice';
import { useApplication } from '../application';
import { w } from './choices.words';
import { hasChanges } from './draft';
import { isSameList } from './list';
import type { Drafting } from './use-draft';
import { useSave } from './use-save';

const RECEIPT = '/me/choices/receipt';
const SECONDS_BEFORE_RESENDING = 10;
const BAR_WORDS = {
  saved: 'saved',
  stale: 'stale',
  unsaved: 'unsaved',
  conflict: 'unsaved',
  unconfirmed: 'unconfirmed',
} as const;

/** Always in sight: amber while anything is unsaved, and green only when the server has the list on the screen. */
export function SaveBar({ drafting, canSave }: { drafting: Drafting; canSave: boolean }): ReactNode {
  const { state, choices, isStored, undo, redo } = drafting;
  const save = useSave(drafting);
  const isSaved = state === 'saved';
  const isBlank = isSaved && choices.length === 0;
  const isSendable = !isSaved && state !== 'conflict';
  const isInDoubt = state === 'unconfirmed' && !save.isPending;
  const failure = isSendable && save.error && isSameList(save.variables, choices) ? save.error : null;
  const wasCutOff = failure instanceof Failure && failure.isPassing;

  useHotkeys([
    ['mod+Z', () => undo?.()],
    ['mod+shift+Z', () => redo?.()],
  ]);
  const { mutate } = save;
  useEffect(() => {
    if (!wasCutOff) return undefined;
    const seconds = Math.max(failure.retryAfter ?? 0, SECONDS_BEFORE_RESENDING) * (1 + Math.random() / 2);
    const timer = setTimeout(() => mutate(choices), seconds * 1000);
    return () => clearTimeout(timer);
  }, [wasCutOff, failure, mutate, choices]);
  useWindowEvent('online', () => wasCutOff && mutate(choices));
  useWindowEvent('beforeunload', (event) => hasChanges(drafting) && event.preventDefault());

  return (
    <div className="save-dock unprinted">
      {state === 'conflict' && !save.isPending && <Conflict drafting={drafting} />}
      {isInDoubt ? (
        <Notice tone="bad" title={w.noAnswer}>
          {wasCutOff ? isStored && w.kept : w.saveToBeSure}
        </Notice>
      ) : (
        wasCutOff && (
          <Notice tone="bad" title={failure.code === 'UNAVAILABLE' ? w.busy : w.notReached}>
            {isStored && w.kept}
          </Notice>
        )
      )}
      {!wasCutOff && <FailureNotice error={failure} />}
      {!isSaved && !isStored && <Notice tone="bad" title={w.notStored} />}
      {isSaved && !!save.data?.length && (
        <Notice tone="warning" title={w.savedWithNotes}>
          <ServerLines lines={save.data} />
        </Notice>
      )}
      <div className="save-bar" data-tone={isBlank ? 'info' : isSaved ? 'good' : 'warning'}>
        <strong role="status">
          {!isBlank && (isSaved ? <CircleCheck size={20} /> : <TriangleAlert size={20} />)}
          {isBlank ? w.nothingSaved : save.isPending && !isSaved ? w.saving : w[BAR_WORDS[state]]}
        </strong>
        <button className="tool" aria-label={w.undo} title={w.undo} disabled={!undo} onClick={undo}>
          <Undo2 size={20} />
        </button>
        <button className="tool" aria-label={w.redo} title={w.redo} disabled={!redo} onClick={redo}>
          <Redo2 size={20} />
        </button>
        {isSaved && !isBlank ? (
          <Button component={Link} href={RECEIPT} variant="default">
            {w.receipt}
          </Button>
        ) : (
          <Button disabled={!canSave || !isSendable} loading={save.isPending} onClick={() => save.mutate(choices)}>
            {w.save}
          </Button>
        )}
      </div>
    </div>
  );
}

/** In place of the save bar, where nothing can be changed. It is not green: the notice above says whether the list counts. */
export function RecordBar(): ReactNode {
  const { choices } = useApplication();
  return (
    choices.length > 0 && (
      <div className="save-dock unprinted">
        <div className="save-bar" data-tone="info">
          <strong>{w.savedList}</strong>
          <Button component={Link} href={RECEIPT} variant="default">
            {w.receipt}
          </Button>
        </div>
      </div>
    )
  );
}

function Conflict({ drafting: { keep, discard } }: { drafting: Drafting }): ReactNode {
  const { choices: saved } = useApplication();
  return (
    <Notice tone="bad" title={w.conflict}>
      {w.conflictWhy(saved.length)} <Link href={RECEIPT}>{w.seeOther}</Link>
      <Group gap="xs" mt="xs">
        <Button size="xs" variant="default" onClick={keep}>
          {w.keepMine}
        </Button>
        <Button size="xs" variant="default" onClick={discard}>
          {w.discard}
        </Button>
      </Group>
    </Notice>
  );
}
