import { closestCenter, DndContext, type DragEndEvent, PointerSensor, useSensor, useSensors } from '@dnd-kit/core';
import { SortableContext, verticalListSortingStrategy } from '@dnd-kit/sortable';
import { VisuallyHidden } from '@mantine/core';
import { useCallbackRef } from '@mantine/hooks';
import { type ReactNode, useMemo, useState } from 'react';
import { ChoiceRow } from './choice-row';
import { w } from './choices.words';
import { type List, moved, rowKeys } from './list';
import type { Prospect, Prospects } from './use-prospects';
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
  readonly canPlace: (prospect: Prospect | undefined) => boolean;
  readonly onEdit: (choices: List) => void;
}

export function SortableList({ choices, prospects, canPlace, onEdit }: Props): ReactNode {
  const keys = useMemo(() => rowKeys(choices), [choices]);
  const [inHand, setInHand] = useState<string>();
  const [lastMove, setLastMove] = useState<{ key: string; text: string }>();
  const { attach, rows } = useRows(keys, inHand ? keys.indexOf(inHand) : -1);
  const sensors = useSensors(useSensor(PointerSensor, DRAG));

  const move = useCallbackRef((from: number, wanted: number) => {
    const to = Math.max(0, Math.min(wanted, choices.length - 1));
    if (to === from) return;
    const { programme } = choices[from]!;
    onEdit(moved(choices, from, to));
    setLastMove({ key: keys[from]!, text: w.movedTo(prospects.get(programme)?.title ?? programme, to + 1) });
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
        <ol ref={attach} className="rows" aria-label={w.choices} style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const [key, choice] = [keys[index]!, choices[index]!];
            const prospect = prospects.get(choice.programme);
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
                  isLast={index === keys.length - 1}
                  isFixed={!canPlace(prospect)}
                  onMove={move}
                  onRemove={remove}
                />
              </li>
            );
          })}
        </ol>
      </SortableContext>
      <VisuallyHidden role="status">{lastMove?.text}</VisuallyHidden>
    </DndContext>
  );
}
