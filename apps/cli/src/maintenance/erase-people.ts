import { noSuchApplicant, noSuchCounselling } from '@avantan/counselling';
import { counsellingIds, readStreams } from '@avantan/event-store';
import { counted, InputError } from '@avantan/market';
import { countErasable, type Erasable, erase, type Whose } from '@avantan/people';
import { withDatabase } from './with-database';

export interface EraseOptions extends Whose {
  readonly data: string;
  readonly yes?: boolean;
}

/** Returns what to tell the operator. */
export function erasePeople({ data, yes, ...whose }: EraseOptions): Promise<string> {
  return withDatabase(data, async (db) => {
    const { counselling, applicant } = whose;
    if (!(await counsellingIds(db)).includes(counselling))
      throw new InputError([noSuchCounselling(counselling).message]);
    if (applicant !== undefined && (await readStreams(db, counselling, [applicant]))[0]!.length === 0)
      throw new InputError([noSuchApplicant(applicant).message]);
    if (yes) return `Erased ${inWords(await erase(db, whose))}.`;
    throw new InputError([
      `This would erase ${inWords(await countErasable(db, whose))}, for good. To do it, add --yes.`,
    ]);
  });
}

function inWords({ people, notes }: Erasable): string {
  return `the names and contacts of ${counted(people, 'applicant')}, and ${counted(notes, 'note')} on steps`;
}
