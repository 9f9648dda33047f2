import { type OwnRefusal, refuseFor } from '../decision';
import type { Application } from './application';

export function unlessAtVersion({ version }: Application, expected: number | null | undefined): OwnRefusal | undefined {
  if (expected == null || expected === version) return undefined;
  return refuseFor(
    'VERSION_CONFLICT',
    'CHANGED_ELSEWHERE',
    {},
    `The application is at version ${version}, not ${expected}. Read it again, then retry.`,
  );
}

export function unlessStillIn({ status }: Application): OwnRefusal | undefined {
  if (status === 'ACTIVE') return undefined;
  const how = status === 'WITHDRAWN' ? 'was withdrawn' : 'has left the counselling, since its seat was forfeited';
  return refuseFor(
    'INVALID_STATE',
    status === 'WITHDRAWN' ? 'HAS_WITHDRAWN' : 'HAS_FORFEITED',
    {},
    `This application ${how}. Only an operator can reinstate it.`,
  );
}
