import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportReply } from '@avantan/counselling';
import { extendLog, logPosition } from '@avantan/event-log';
import { type Actor, applicantIds, type EventStore, readRoll } from '@avantan/event-store';
import { type RollPerson, type UploadSummary, uploadSummary } from '@avantan/market-files';
import { keepPeople } from '@avantan/people';
import { Unavailable } from '@avantan/service';
import { decideImport, unlessAllAreRanked } from './decide-import';
import { readUpload, type UploadForm } from './read-upload';
import { countsOf, storeImport } from './store-import';
import type { OnProgress } from './with-progress';
import { refuseUpload } from '../refused-files';

/** In milliseconds. */
const HEAD_START = 50;

export type UploadReply = ImportReply &
  UploadSummary & {
    /** How many rows of the uploaded roll have each. */
    readonly people: Record<'names' | 'emails' | 'mobiles', number>;
  };

export interface UploadOrder {
  readonly counselling: string;
  readonly form: UploadForm;
  readonly actor: Actor;
  /** Answers as the import would, and applies nothing. */
  readonly checkOnly: boolean;
  /** The gateway has given up on this copy, so the operator may since have imported other files. */
  readonly isAbandoned: () => boolean;
}

export async function applyUpload(
  store: EventStore,
  { counselling: id, form, actor, checkOnly, isAbandoned }: UploadOrder,
  report: OnProgress,
): Promise<UploadReply> {
  const { files, recipe } = form;
  const began = await extendLog(store.db, id);
  const before = await store.counselling(id);
  const enrolled = files.applicants || files.ranks || files.choices ? await applicantIds(store.db, id) : [];
  const read = await readUpload(form, before, enrolled, (...bytes) => report('READING', ...bytes));
  const { upload, listed, people, soFar } = read;

  const { reply, was, now } = await store.writeBeside(id, async (writer) => {
    const { counselling, trx } = writer;
    // The log is shorter only if the database has been taken back since.
    const position = Math.min(began, await logPosition(trx, id));
    const roll = await readRoll(trx, id, counselling.version);
    const was = { seats: counselling.seats, applicants: roll.all() };
    const partial = recipe.ranking && unlessAllAreRanked(was.applicants, listed!, recipe.ranking.list);
    if (partial) refuseUpload(partial, soFar);
    const decision = await decideImport(counselling, roll, read, report);

    if (!checkOnly) await keepPeople(trx, id, people);
    const counts = checkOnly
      ? countsOf(decision)
      : await storeImport(writer, decision, {
          ...{ actor, position, report, enrolled: new Set(enrolled) },
          decideFor: (some, theirs) => decideImport(counselling, theirs, read, () => undefined, some),
        });
    if (!checkOnly && isAbandoned()) throw new Unavailable('Nobody was waiting for this import any more.');
    const reply = { ...counts, warnings: [...soFar.warnings, ...decision.warnings] };
    return { reply, was, now: { seats: upload.seats ?? was.seats, applicants: roll.all() } };
  });
  // The commands that waited for the lock go first.
  await sleep(HEAD_START);
  const having = (part: keyof RollPerson): number => people.filter((person) => person[part]).length;
  const counts = { names: having('name'), emails: having('email'), mobiles: having('mobile') };
  return { ...reply, ...uploadSummary(soFar.readings, was, now, listed), people: counts };
}
