import { Button, Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from '../../parts/empty';
import { openRound, useCounselling } from '../../public/counselling';
import { useApplication } from '../application';
import { RanksSource } from './advice';
import { w } from './choices.words';
import type { Freedom } from './freedom';
import { asPairs, asProgrammes, isSameList, openFirst } from './list';
import { SortableList } from './sortable-list';
import type { Drafting } from './use-draft';
import type { Prospects } from './use-prospects';

interface Props {
  readonly drafting: Drafting;
  readonly prospects: Prospects;
  readonly freedom: Freedom;
  readonly onAdd: (() => void) | undefined;
}

export function MyList({ drafting, prospects, freedom, onAdd }: Props): ReactNode {
  const { category } = useApplication();
  const { choices, state, edit, discard } = drafting;
  const isFree = freedom === 'free';
  return (
    <>
      {choices.length === 0 ? (
        <Empty title={w.empty} hint={isFree ? w.emptyHint : undefined}>
          {onAdd && <Button onClick={onAdd}>{w.add}</Button>}
        </Empty>
      ) : (
        <>
          {isFree && category && <Modes drafting={drafting} own={category} />}
          <LockAhead />
          <RanksSource />
          <SortableList choices={choices} prospects={prospects} freedom={freedom} onEdit={edit} />
        </>
      )}
      {state === 'unsaved' && (
        <Button variant="default" className="discard" onClick={discard}>
          {w.discard}
        </Button>
      )}
    </>
  );
}

/** A rulebook can free the list again in a round that is not yet scheduled, so this is only what to expect. */
function LockAhead(): ReactNode {
  const [counselling, { agenda }] = [useCounselling(), useApplication()];
  const isAhead = openRound(counselling)?.kind === 'REGULAR' && agenda.edits === 'FREE' && !agenda.sitsOut;
  return isAhead && !counselling.policy.editsBetweenRounds && <p className="aside">{w.willLock}</p>;
}

/** The mode is not kept anywhere: a list that names categories is in the second one. */
function Modes({ drafting: { choices, edit }, own }: { drafting: Drafting; own: string }): ReactNode {
  const hasPairs = choices.some(({ category }) => category);
  const pattern = hasPairs ? openFirst(choices, own) : choices;
  return (
    <>
      <Checkbox
        py={4}
        label={w.byCategory(own)}
        checked={hasPairs}
        onChange={() => edit(hasPairs ? asProgrammes(choices) : asPairs(choices, own))}
      />
      {!isSameList(pattern, choices) && (
        <div>
          <Button variant="light" px="xs" onClick={() => edit(pattern)}>
            {w.openFirst(own)}
          </Button>
          <Text size="xs" c="dimmed" mt={4}>
            {w.openFirstHint}
          </Text>
        </div>
      )}
    </>
  );
}
