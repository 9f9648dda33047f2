import { type Refusal, refuse } from '../decision';
import type { Application } from './application';

export function unlessAtVersion({ version }: Application, expected: number | null | undefined): Refusal | undefined {
  if (expected == null || expected === version) return undefined;
  return refuse(
    'VERSION_CONFLICT',
    `The application is at version ${version}, not ${expected}. Read it again, then retry.`,
  );
}

export function unlessStillIn({ status }: Application): Refusal | undefined {
  if (status === 'ACTIVE') return undefined;
  const how = status === 'WITHDRAWN' ? 'was withdrawn' : 'has left the counselling, since its seat was forfeited';
  return refuse('INVALID_STATE', `This application ${how}. Only an operator can reinstate it.`);
}
