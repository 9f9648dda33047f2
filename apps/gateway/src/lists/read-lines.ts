import { type Counselling, Lines } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { applicationsAfter } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { seatOf } from '@avantan/market';
import { readPeople } from '@avantan/people';
import type { LineType } from './line.types';

export const USUAL_LINE = 5;
const LONGEST_LINE = 100;

/** It reads every list on the roll, however few the programmes. */
export async function readLines(
  db: Database,
  counselling: Counselling,
  programmes: readonly string[] = counselling.seats.programmes.map(({ id }) => id),
  longest: number,
): Promise<LineType[]> {
  if (!(longest >= 1 && longest <= LONGEST_LINE))
    raise({ code: 'BAD_USER_INPUT', message: `first must be from 1 to ${LONGEST_LINE}, not ${longest}.` });
  const lines = new Lines(counselling, programmes, longest);
  for await (const some of applicationsAfter(db, counselling.id, counselling.version, ''))
    for (const application of some) lines.add(application);

  const ids = [...new Set(lines.all.flatMap(({ waiting }) => waiting.map(({ applicant }) => applicant)))];
  const names = new Map((await readPeople(db, counselling.id, ids)).map(({ name }, at) => [ids[at], name]));
  return lines.all.map(({ row, reserve, free, waiting }) => ({
    ...{ ...seatOf(row), reserve, free },
    waiting: waiting.map((one) => ({ ...one, name: names.get(one.applicant) ?? null })),
  }));
}
