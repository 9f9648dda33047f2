import type { Consequence, RoundFragment } from '../../api/generated';
import { dateTime } from '../../language/format';
import type { Application } from '../application';
import { keptChoices } from '../seat/kept-choices';
import { stepNames } from './step-names';
import { w } from './tasks.words';

type Duty = Application['agenda']['must'][number];
type Standing = Pick<Application, 'situation' | 'agenda' | 'choices'>;

export interface Task {
  /** What to do and by when, and that the seat is at stake if it is. */
  readonly call: string;
  readonly detail: string;
}

function costsTheSeat(otherwise: Consequence): boolean {
  return otherwise === 'FORFEIT' || otherwise === 'DECLINE';
}

/** Her duties in words. Steps that are alike but for their names make one task. */
export function tasksOf(standing: Standing, nextKind: RoundFragment['kind'] | undefined): Task[] {
  const alike = new Map<string, Duty[]>();
  for (const duty of standing.agenda.must) {
    const key = `${duty.act} ${duty.otherwise}`;
    alike.set(key, [...(alike.get(key) ?? []), duty]);
  }
  return [...alike.values()].map((duties) => {
    const duty = duties[0]!;
    const call = callTo(duty, stepNames(duties.flatMap(({ step }) => step ?? [])));
    const details = [consequenceOf(duty, standing, nextKind === 'MOCK'), ...notesOn(duty, standing)];
    return { call: costsTheSeat(duty.otherwise) ? w.orLose(call) : w.sentence(call), detail: details.join(' ').trim() };
  });
}

function callTo({ act, by, step, otherwise }: Duty, steps: string): string {
  const when = by ? w.by(dateTime(by)) : step ? w.soon : w.inNextRound;
  if (step) return act === 'ANSWER_QUERY' ? w.answer(steps, when) : w.complete(steps, when);
  if (act === 'RESPOND') return w.respond(when);
  return otherwise === 'NO_BETTER_SEAT' ? w.chooseToMove(when) : w.choose(when);
}

function notesOn({ act, by, step }: Duty, { agenda, situation, choices }: Standing): string[] {
  if (step) return by ? [] : [situation.outlook === 'SETTLED' ? w.mayBeReleased : w.dueAtNextCutOff];
  const isOpen = agenda.may.some((each) => each.act === act && each.allowed);
  return [
    ...(isOpen ? [] : [agenda.opensAt ? w.opensAt(dateTime(agenda.opensAt)) : w.notScheduled]),
    ...(act === 'CHOOSE' && choices.length > 0 ? [w.oldListIsUnused] : []),
  ];
}

function consequenceOf({ act, otherwise }: Duty, { situation, choices }: Standing, isMockNext: boolean): string {
  if (act === 'CHOOSE' && isMockNext) return w.mockShowsNothing;
  // With no round to come, the seat is all that there is to lose.
  if (costsTheSeat(otherwise) && situation.outlook === 'SETTLED') return '';
  const keepsNone = otherwise === 'DECLINE' && situation.seat && keptChoices(choices, situation.seat).length === 0;
  return keepsNone ? w.emptiesList : w[otherwise];
}
