import { useSortable } from '@dnd-kit/sortable';
import { ArrowDown, ArrowUp, ChevronDown, GripVertical, Trash2 } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { Tag } from '../../parts/notice';
import { Chances } from './chances';
import { w } from './choices.words';
import type { Choice } from './list';
import { type Labelled, ProgrammeLines, spokenName } from './names/programme-lines';
import type { Prospect } from './use-prospects';

const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

interface Props {
  readonly id: string;
  readonly index: number;
  readonly choice: Choice;
  readonly prospect: Prospect | undefined;
  readonly programme: Labelled;
  readonly leadsWithInstitute: boolean;
  readonly isDeclined: boolean;
  /** It then shows the full name and, on a phone, its buttons. */
  readonly isOpen: boolean;
  readonly isLast: boolean;
  readonly isFixed: boolean;
  readonly onOpen: (id: string | undefined) => void;
  readonly onMove: (from: number, to: number) => void;
  readonly onRemove: (index: number) => void;
}

/** Dragging redraws every row at each step, so only this shell follows it. */
export const ChoiceRow = memo(function ChoiceRow(props: Props): ReactNode {
  const { setNodeRef, listeners, transform, isDragging } = useSortable({
    id: props.id,
    disabled: { draggable: props.isFixed },
  });
  return (
    <div
      ref={setNodeRef}
      className="row choice"
      data-dragging={isDragging}
      // Rows are measured again as the page scrolls, and the library allows for `transform` but not for `translate`.
      style={{ transform: `translateY(${transform?.y ?? 0}px)` }}
    >
      <Content {...props} grip={listeners} />
    </div>
  );
});

const Content = memo(function Content(props: Props & { readonly grip: object | undefined }): ReactNode {
  const { id, index, choice, prospect, programme, leadsWithInstitute, isDeclined, isOpen, isLast, isFixed } = props;
  const { grip, onOpen, onMove, onRemove } = props;
  const name = [spokenName(programme), choice.category].filter(Boolean).join(', ');

  /** The control that she used stays in focus and in sight, so that she can use it again. */
  const step = ({ currentTarget: control }: SyntheticEvent<HTMLElement>, by: number): void => {
    const before = control.getBoundingClientRect().top;
    flushSync(() => onMove(index, index + by));
    // In its pane if that scrolls, and what is left of the way in the window.
    for (const scroller of [control.closest('.scroller')!, window])
      scroller.scrollBy(0, control.getBoundingClientRect().top - before);
    control.focus({ preventScroll: true });
  };
  const onKey = (event: KeyboardEvent<HTMLElement>): void => {
    const by = STEPS[event.key];
    if (by === undefined) return;
    event.preventDefault();
    step(event, by);
  };
  const place = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void => {
    const typed = input.value.trim().replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - '०'.charCodeAt(0)));
    input.value = String(index + 1);
    if (/^\d+$/.test(typed)) onMove(index, Number(typed) - 1);
  };

  return (
    <>
      {isFixed ? (
        <b className="position">{index + 1}</b>
      ) : (
        <input
          key={index}
          className="position"
          inputMode="numeric"
          enterKeyHint="done"
          aria-label={w.position(name)}
          defaultValue={index + 1}
          onFocus={({ target }) => target.select()}
          onBlur={place}
          onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        />
      )}
      <button className="row-text" aria-expanded={isOpen} onClick={() => onOpen(isOpen ? undefined : id)}>
        {choice.category && <Tag tone="info">{choice.category}</Tag>}
        <ChevronDown size={16} className="chevron" />
        <ProgrammeLines programme={programme} leadsWithInstitute={leadsWithInstitute} isOpen={isOpen} />
        {isDeclined ? (
          <Tag tone="bad">{w.givenUp}</Tag>
        ) : (
          <Chances prospect={prospect} category={choice.category} isOpen={isOpen} />
        )}
      </button>
      {!isFixed && (
        <>
          <span className="tools unprinted">
            <button className="tool" aria-label={w.remove(name)} onClick={() => onRemove(index)}>
              <Trash2 size={18} />
            </button>
            <button
              className="tool"
              aria-label={w.up(name)}
              disabled={index === 0}
              onClick={(event) => step(event, -1)}
            >
              <ArrowUp size={18} />
            </button>
            <button className="tool" aria-label={w.down(name)} disabled={isLast} onClick={(event) => step(event, 1)}>
              <ArrowDown size={18} />
            </button>
          </span>
          <button className="tool grip unprinted" aria-label={w.drag(name)} {...grip} onKeyDown={onKey}>
            <GripVertical size={20} />
          </button>
        </>
      )}
    </>
  );
});
