import { useSortable } from '@dnd-kit/sortable';
import { ArrowDown, ArrowUp, GripVertical, Trash2 } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { Tag } from '../../parts/notice';
import { Named } from '../../parts/programme-name';
import { Chances } from './chances';
import { w } from './choices.words';
import type { Choice } from './list';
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
  readonly isLast: boolean;
  readonly isFixed: boolean;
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
  const { index, choice, prospect, isLast, isFixed, grip, onMove, onRemove } = props;
  const programme = { id: choice.programme, institute: prospect?.institute ?? '', title: prospect?.title ?? null };
  const name = [programme.title ?? programme.id, programme.institute, choice.category].filter(Boolean).join(', ');

  /** The control that she used stays in focus and in sight, so that she can use it again. */
  const step = ({ currentTarget: control }: SyntheticEvent<HTMLElement>, by: number): void => {
    const before = control.getBoundingClientRect().top;
    flushSync(() => onMove(index, index + by));
    scrollBy(0, control.getBoundingClientRect().top - before);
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
      <span className="row-text">
        {choice.category && <Tag tone="info">{choice.category}</Tag>}
        <Named programme={programme} />
        <Chances prospect={prospect} category={choice.category} />
      </span>
      {!isFixed && (
        <span className="tools unprinted">
          <button className="tool" aria-label={w.remove(name)} onClick={() => onRemove(index)}>
            <Trash2 size={18} />
          </button>
          <button className="tool" aria-label={w.up(name)} disabled={index === 0} onClick={(event) => step(event, -1)}>
            <ArrowUp size={18} />
          </button>
          <button className="tool" aria-label={w.down(name)} disabled={isLast} onClick={(event) => step(event, 1)}>
            <ArrowDown size={18} />
          </button>
          <button className="tool grip" aria-label={w.drag(name)} {...grip} onKeyDown={onKey}>
            <GripVertical size={20} />
          </button>
        </span>
      )}
    </>
  );
});
