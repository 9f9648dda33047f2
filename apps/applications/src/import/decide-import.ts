import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import {
  type AcceptedImport,
  type Counselling,
  importMarket,
  type Refusal,
  refuse,
  type Roll,
} from '@avantan/counselling';
import { type Applicant, counted, quote, rankOn } from '@avantan/market';
import { refuseUpload } from '../refused-files';
import type { ReadUpload } from './read-upload';
import type { OnProgress } from './with-progress';

const MILLISECONDS_BETWEEN_PAUSES = 5;
/** In milliseconds. A command takes many turns, so after a step as long as this it is given as long to finish. */
const LONG_STEP = 50;

/** Applies the upload to `roll`, or only its rows for those in `only`. It throws a refusal. */
export async function decideImport(
  counselling: Counselling,
  roll: Roll,
  { upload, size, soFar }: ReadUpload,
  report: OnProgress,
  only?: ReadonlySet<string>,
): Promise<AcceptedImport> {
  const part = only && {
    seats: upload.seats,
    roll: upload.roll?.filter(({ entry }) => only.has(entry.id)),
    lists: upload.lists?.filter(({ applicant }) => only.has(applicant)),
  };
  const decision = await withPauses(importMarket(counselling, roll, part ?? upload), (done) =>
    report('CHECKING', done, size),
  );
  return decision.kind === 'refused' ? refuseUpload(decision, soFar) : decision;
}

/** Ranks made from a part of the roll would start again at 1, and put latecomers level with the best. */
export function unlessAllAreRanked(
  enrolled: readonly Applicant[],
  listed: ReadonlySet<string>,
  list = '',
): Refusal | undefined {
  const others = enrolled.filter((one) => rankOn(one, list) !== undefined && !listed.has(one.id));
  if (others.length === 0) return undefined;
  return refuse(
    'BAD_USER_INPUT',
    `The roll leaves out ${counted(others.length, 'applicant')} with a rank on that merit list (first: ` +
      `${quote(others[0]!.id)}), and its own ranks would start again at 1. Give everyone's marks in one file.`,
  );
}

/** Lets applicants' commands in between the steps. */
async function withPauses<T>(steps: Generator<void, T>, onPause: (done: number) => void): Promise<T> {
  for (let [done, pausedAt] = [0, performance.now()]; ; done++) {
    const step = steps.next();
    if (step.done) return step.value;
    const worked = performance.now() - pausedAt;
    if (worked < MILLISECONDS_BETWEEN_PAUSES) continue;
    onPause(done);
    await (worked < LONG_STEP ? setImmediate() : sleep(LONG_STEP));
    pausedAt = performance.now();
  }
}
