import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../parts/notice';
import { currentRound, useCounselling } from '../../public/counselling';
import { roundName } from '../../public/round-name';
import { useApplication } from '../application';
import { canEdit, type Freedom } from './freedom';
import { w } from './freedom.words';
import type { List } from './list';
import { spokenName } from './names/programme-lines';
import { useLabels } from './names/use-labels';
import type { Prospects } from './use-prospects';

/** What becomes of her list, where that is anything but "save it, and this round uses it". */
export function ListNotice({ freedom }: { freedom: Freedom }): ReactNode {
  const { agenda, isListStale, choices } = useApplication();
  const round = currentRound(useCounselling());
  const name = round ? roundName(round) : w.nextRound;
  if (freedom === 'left' || freedom === 'over')
    return (
      <Notice tone="info" title={w[freedom]}>
        {w.onRecord}
      </Notice>
    );
  if (agenda.sitsOut)
    return (
      <Notice tone="warning" title={w.sitsOut(name)}>
        {w[agenda.sitsOut.reason]} {canEdit(freedom) && w.forLater}
      </Notice>
    );
  if (freedom === 'closed') {
    const isUsed = !isListStale && choices.length > 0;
    return (
      <Notice tone={isUsed ? 'info' : 'warning'} title={w.closed(name)}>
        {isUsed ? w.savedIsUsed : w.noneIsUsed}
      </Notice>
    );
  }
  return (
    <>
      {freedom !== 'free' && (
        <Notice tone="info" title={w[freedom]}>
          {w[`${freedom}Why`]}
        </Notice>
      )}
      {isListStale && choices.length > 0 && (
        <Notice tone="warning" title={w.stale(name)}>
          {w.staleWhy}
        </Notice>
      )}
      {canEdit(freedom) && round?.state !== 'OPEN' && <Notice tone="warning" title={w.notYet} />}
    </>
  );
}

interface DraftProps {
  readonly draft: List;
  readonly prospects: Prospects;
  readonly onDiscard: () => void;
}

/** A draft that can no longer be saved. It is kept until she deletes it, since a round can be reopened. */
export function UnusedDraft({ draft, prospects, onDiscard }: DraftProps): ReactNode {
  const labelOf = useLabels(
    prospects,
    draft.map(({ programme }) => programme),
  );
  return (
    <Notice tone="warning" title={w.unused}>
      {w.unusedWhy}
      <details>
        <summary>{w.seeUnused(draft.length)}</summary>
        <ol className="unused-draft" tabIndex={0}>
          {draft.map(({ programme, category }, index) => (
            <li key={index}>{[spokenName(labelOf(programme)), category].filter(Boolean).join(', ')}</li>
          ))}
        </ol>
        <Button variant="default" onClick={onDiscard}>
          {w.deleteUnused}
        </Button>
      </details>
    </Notice>
  );
}
