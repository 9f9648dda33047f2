import type { Counselling } from '@avantan/counselling';
import { raise } from '@avantan/http';
import { unknownChoice } from '@avantan/market';
import type { Caller } from '../access/caller';
import { instituteFor } from '../counsellings/institutes';

export interface Scope {
  readonly institute?: string | null;
  readonly programme?: string | null;
}

/** The programmes that a list is of. An officer's are her institute's. Undefined for all. */
export function programmesIn(
  { institute: named, programme }: Scope,
  counselling: Counselling,
  caller: Caller,
): string[] | undefined {
  const { seats } = counselling;
  const institute = instituteFor(caller.principal, named, counselling);
  if (programme != null && !seats.programme(programme))
    raise({ code: 'BAD_USER_INPUT', message: `The ${unknownChoice(programme, seats)}` });
  if (institute === undefined && programme == null) return undefined;
  return seats.programmes
    .filter((one) => one.institute === (institute ?? one.institute) && one.id === (programme ?? one.id))
    .map(({ id }) => id);
}
