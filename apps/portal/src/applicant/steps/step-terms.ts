import { dateTime } from '../../language/format';
import type { Application } from '../application';
import { w } from './steps.words';

export type Step = Application['steps'][number];

/** Who is to confirm a step and, while the server holds it against her, by when. */
export function stepTerms({ name, by, state }: Step, { agenda }: Application): string[] {
  if (state === 'CONFIRMED') return [];
  const duty = agenda.must.find(({ step }) => step === name);
  return [w[`by${by}`], ...(duty ? [duty.by ? w.dueBy(dateTime(duty.by)) : w.dueNow] : [])];
}
