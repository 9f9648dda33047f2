import { closestCenter, DndContext, type DragEndEvent, PointerSensor, useSensor, useSensors } from '@dnd-kit/core';
import { SortableContext, verticalListSortingStrategy } from '@dnd-kit/sortable';
import { VisuallyHidden } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { type ReactNode, useMemo, useState } from 'react';
import { useApplication } from '../application';
import { ChoiceRow } from './choice-row';
import { w } from './choices.words';
import type { Freedom } from './freedom';
import { type List, moved, rowKeys } from './list';
import { spokenName } from './names/programme-lines';
import { differByInstitute } from './names/short-names';
import { useLabels } from './names/use-labels';
import type { Prospects } from './use-prospects';
import { useRows } from './use-rows';

const DRAG = { activationConstraint: { distance: 4 } };

/** The library would speak of internal keys, in English. The list announces each move itself. */
const silent = (): undefined => undefined;
const SILENCE = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
};

interface Props {
  readonly choices: List;
  readonly prospects: Prospects;
  readonly freedom: Freedom;
  readonly onEdit: (choices: List) => void;
}

export function SortableList({ choices, prospects, freedom, onEdit }: Props): ReactNode {
  const keys = useMemo(() => rowKeys(choices), [choices]);
  const { declinedProgrammes } = useApplication();
  // It is drawn again at each frame of scrolling.
  const ids = useMemo(() => choices.map(({ programme }) => programme), [choices]);
  const labelOf = useLabels(prospects, ids);
  const leadsWithInstitute = useMemo(() => differByInstitute(ids.map((id) => labelOf(id).short)), [ids, labelOf]);
  const [open, setOpen] = useState<string>();
  const [inHand, setInHand] = useState<string>();
  const [lastMove, setLastMove] = useState<{ key: string; text: string }>();
  const { attach, rows } = useRows(keys, inHand ? keys.indexOf(inHand) : -1);
  const sensors = useSensors(useSensor(PointerSensor, DRAG));

  const move = useCallbackRef((from: number, wanted: number) => {
    const to = Math.max(0, Math.min(wanted, choices.length - 1));
    if (to === from) return;
    const { programme } = choices[from]!;
    onEdit(moved(choices, from, to));
    setLastMove({ key: keys[from]!, text: w.movedTo(spokenName(labelOf(programme)), to + 1) });
  });
  const remove = useCallbackRef((index: number) => onEdit(choices.toSpliced(index, 1)));
  const drop = ({ active, over }: DragEndEvent): void => {
    if (over) move(keys.indexOf(active.id as string), keys.indexOf(over.id as string));
  };

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={SILENCE}
      onDragStart={({ active }) => setInHand(active.id as string)}
      onDragEnd={drop}
    >
      <SortableContext items={keys} strategy={verticalListSortingStrategy}>
        <div className="scroller">
          <ol ref={attach} className="rows" aria-label={w.choices} style={{ height: rows.getTotalSize() }}>
            {rows.getVirtualItems().map(({ index, start }) => {
              const [key, choice] = [keys[index]!, choices[index]!];
              const prospect = prospects.byId.get(choice.programme);
              return (
                <li
                  key={key}
                  ref={rows.measureElement}
                  data-index={index}
                  data-moved={key === lastMove?.key}
                  aria-posinset={index + 1}
                  aria-setsize={keys.length}
                  style={{ top: start - rows.options.scrollMargin }}
                  onFocus={() => setInHand(key)}
                >
                  <ChoiceRow
                    id={key}
                    index={index}
                    choice={choice}
                    prospect={prospect}
                    programme={labelOf(choice.programme)}
                    leadsWithInstitute={leadsWithInstitute}
                    isDeclined={declinedProgrammes.includes(choice.programme)}
                    isOpen={key === open}
                    onOpen={setOpen}
                    isLast={index === keys.length - 1}
                    isFixed={!(freedom === 'free' || freedom === 'prune' || (freedom === 'extend' && prospect?.isNew))}
                    onMove={move}
                    onRemove={remove}
                  />
                </li>
              );
            })}
          </ol>
        </div>
      </SortableContext>
      <VisuallyHidden role="status">{lastMove?.text}</VisuallyHidden>
    </DndContext>
  );
}
