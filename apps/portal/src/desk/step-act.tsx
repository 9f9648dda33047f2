import { type ButtonProps, Text, Textarea } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { DeskConfirmStepDocument, DeskQueryStepDocument, DeskUndoStepDocument } from '../api/generated';
import { stepName } from '../language/names';
import { v } from '../language/vocabulary.words';
import { Action, type Fields } from '../parts/action';
import { awaitsPublication, useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';
import { w } from './acts.words';
import { inBatches, type Outcome, type Tally } from './in-batches';
import { type Person, personName } from './person';

export type Act = 'confirm' | 'query' | 'undo';

/** A query goes to one applicant. The others take any number, but a request has a greatest size. */
const BATCH: Record<Act, number> = { confirm: 5000, query: 1, undo: 5000 };
const NAMES_SHOWN = 5;

interface Props {
  readonly act: Act;
  readonly step: string;
  readonly people: readonly Person[];
  readonly button?: ButtonProps;
  readonly onDone?: (outcome: Outcome<Person>) => void;
}

export function namesOf(people: readonly Person[]): string {
  const names = people.slice(0, NAMES_SHOWN).map(personName).join(', ');
  return people.length > NAMES_SHOWN ? w.andMore(names, people.length - NAMES_SHOWN) : names;
}

/** Confirms, queries or undoes a step, for one holder or for many. */
export function StepAct({ act, step, people, button, onDone }: Props): ReactNode {
  const counselling = useCounselling();
  const { ask } = useApi();
  const [sent, setSent] = useState(0);
  const outcome = useRef<Outcome<Person>>(undefined);

  const send = async (applicants: string[], text: string): Promise<Tally> => {
    const input = { counselling: counselling.id, step };
    if (act === 'query') {
      await ask(DeskQueryStepDocument, { input: { ...input, applicant: applicants[0]!, message: text } });
      return { changed: 1, unchanged: 0 };
    }
    const { confirmed, unchanged } =
      act === 'confirm'
        ? (await ask(DeskConfirmStepDocument, { input: { ...input, applicants } })).confirmStep
        : (await ask(DeskUndoStepDocument, { input: { ...input, applicants, reason: text } })).undoStep;
    return { changed: confirmed, unchanged };
  };
  const run = async (fields: Fields): Promise<void> => {
    outcome.current = await inBatches(people, BATCH[act], (batch, sentSoFar) => {
      setSent(sentSoFar);
      return send(
        batch.map(({ applicant }) => applicant),
        fields.text('text'),
      );
    });
    setSent(0);
    // If nothing went through, the dialog stays, with what she typed. Only the last failure can leave a doubt.
    const { changed, unchanged, failed } = outcome.current;
    if (failed.length > 0 && changed + unchanged === 0) throw failed.at(-1)!.error;
  };

  return (
    <Action
      label={w[act]}
      title={w[`${act}Title`](stepName(step), people.length)}
      button={{ ...button, disabled: awaitsPublication(counselling) }}
      run={run}
      onDone={() => onDone?.(outcome.current!)}
    >
      <Text fw={600}>{namesOf(people)}</Text>
      <Text size="sm">{w[`${act}Means`]}</Text>
      {act !== 'confirm' && (
        <Textarea
          name="text"
          label={act === 'query' ? w.question : v.reason}
          description={w.shownToHer}
          required
          maxLength={2000}
          rows={3}
        />
      )}
      {sent > 0 && <Text role="status">{w.sent(sent, people.length)}</Text>}
    </Action>
  );
}
