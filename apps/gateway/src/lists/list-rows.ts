import { type Counselling, stepsDue } from '@avantan/counselling';
import type { Rows } from '@avantan/tables';
import type { AdmissionType } from './admission.types';
import type { LineType } from './line.types';

const yesOrNo = (is: boolean): string => (is ? 'yes' : 'no');

export function* admissionRows(admissions: readonly AdmissionType[], counselling: Counselling): Rows {
  const steps = stepsDue(counselling);
  yield [
    ...['institute', 'programme', 'title', 'applicant', 'name', 'rank', 'merit_list', 'pool', 'category'],
    ...['source', 'from_pool', 'from_category', 'by_reserve', 'reserve', 'own_category', 'horizontal', 'response'],
    ...steps.map(({ name }) => `step:${name}`),
    ...['email', 'mobile'],
  ];
  for (const one of admissions) {
    const { programme, pool, category, extra, dereserved, fromPool = null, fromCategory = null } = one.seat;
    yield [
      ...[one.institute, programme, one.title, one.applicant, one.name, one.rank, one.meritList, pool, category],
      ...[extra ? 'granted' : dereserved ? 'inherited' : 'own', fromPool, fromCategory],
      ...[
        yesOrNo(one.reserves.length > 0),
        one.reserves.join(';'),
        one.category,
        one.horizontal.join(';'),
        one.response,
      ],
      ...steps.map((_, at) => one.steps[at]?.state.toLowerCase() ?? null),
      ...[one.email, one.mobile],
    ];
  }
}

/** A line in which nobody waits has one row, so that its free seats show. */
export function* lineRows(lines: readonly LineType[], { seats }: Counselling): Rows {
  yield [
    ...['institute', 'programme', 'title', 'pool', 'category', 'reserve', 'free'],
    ...['place', 'applicant', 'name', 'rank', 'choice', 'holds_programme', 'holds_category'],
  ];
  for (const { programme, pool, category, reserve, free, waiting } of lines) {
    const { institute, title } = seats.programme(programme)!;
    const row = [institute, programme, title, pool, category, reserve, free];
    if (waiting.length === 0) yield [...row, ...Array<null>(7).fill(null)];
    for (const [at, { applicant, name, rank, choice, holds }] of waiting.entries())
      yield [...row, at + 1, applicant, name, rank, choice, holds?.programme ?? null, holds?.category ?? null];
  }
}
