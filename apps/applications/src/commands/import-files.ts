import { setImmediate } from 'node:timers/promises';
import { type ImportReply, importMarket, type Refusal, refuse } from '@avantan/counselling';
import { batches } from '@avantan/database';
import { type Actor, applicantIds, EventStore, readRoll } from '@avantan/event-store';
import { type Applicant, counted, quote, rankOn } from '@avantan/market';
import { type RollPerson, type UploadSummary, uploadSummary } from '@avantan/market-files';
import { keepPeople } from '@avantan/people';
import { Unavailable } from '@avantan/service';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { readUpload, type UploadForm } from '../read-upload';
import { refuseUpload } from '../refused-files';
import { type OnProgress, withProgress } from '../with-progress';

const STEPS_BETWEEN_PAUSES = 500;

export type UploadReply = ImportReply &
  UploadSummary & {
    /** How many rows of the uploaded roll have each. */
    readonly people: Record<'names' | 'emails' | 'mobiles', number>;
  };

/** Applies an operator's seats, roll and choices: all of them, or none. */
export class ImportFiles extends Command<UploadReply> {
  constructor(
    readonly counselling: string,
    readonly form: UploadForm,
    readonly actor: Actor,
    /** Answers as the import would, and applies nothing. */
    readonly checkOnly: boolean,
    /** The gateway has given up on this copy, so the operator may since have imported other files. */
    readonly isAbandoned: () => boolean,
  ) {
    super();
  }
}

@CommandHandler(ImportFiles)
export class ImportFilesHandler implements ICommandHandler<ImportFiles> {
  constructor(private readonly store: EventStore) {}

  execute(command: ImportFiles): Promise<UploadReply> {
    return withProgress(this.store.db, command.counselling, (report) => this.apply(command, report));
  }

  private async apply(
    { counselling: id, form, actor, checkOnly, isAbandoned }: ImportFiles,
    report: OnProgress,
  ): Promise<UploadReply> {
    // Parsing is the slow part, so it happens before the lock. The decision under the lock checks everything afresh.
    const { files, recipe } = form;
    const before = await this.store.counselling(id);
    const enrolled = files.applicants || files.ranks || files.choices ? await applicantIds(this.store.db, id) : [];
    const { upload, size, listed, people, ...soFar } = await readUpload(form, before, enrolled, (...read) =>
      report('READING', ...read),
    );

    const { reply, was, now } = await this.store.write({ counselling: id, mode: 'exclusive' }, async (writer) => {
      const { counselling, trx } = writer;
      const roll = await readRoll(trx, id, counselling.version);
      const was = { seats: counselling.seats, applicants: roll.all() };
      const partial = recipe.ranking && unlessAllAreRanked(was.applicants, listed!, recipe.ranking.list);
      if (partial) refuseUpload(partial, soFar);
      const steps = importMarket(counselling, roll, upload);
      const decision = await withPauses(steps, (done) => report('CHECKING', done, size));
      if (decision.kind === 'refused') refuseUpload(decision, soFar);

      const count = (type: string): number => decision.changes.filter(({ event }) => event.type === type).length;
      const counts = {
        seatsChanged: decision.events.length > 0,
        enrolled: count('Enrolled'),
        corrected: count('RollCorrected'),
        listsReplaced: count('ChoicesSubmitted'),
      };
      const outcome = {
        reply: { ...counts, warnings: [...soFar.warnings, ...decision.warnings] },
        was,
        now: { seats: upload.seats ?? was.seats, applicants: roll.all() },
      };
      if (checkOnly) return outcome;
      if (counts.seatsChanged || decision.changes.length > 0)
        await writer.appendDecided({ type: 'FilesImported', ...counts }, { actor });
      for (const event of decision.events) await writer.appendDecided(event, { actor, isInBulk: true });
      let stored = 0;
      for (const batch of batches(decision.changes)) {
        await writer.appendChanges(batch, { actor, isInBulk: true });
        report('STORING', (stored += batch.length), decision.changes.length);
      }
      await keepPeople(trx, id, people);
      if (isAbandoned()) throw new Unavailable('Nobody was waiting for this import any more.');
      return outcome;
    });
    // Applicants' commands wait for the lock, so the summary is made after it.
    const having = (part: keyof RollPerson): number => people.filter((person) => person[part]).length;
    const counts = { names: having('name'), emails: having('email'), mobiles: having('mobile') };
    return { ...reply, ...uploadSummary(soFar.readings, was, now, listed), people: counts };
  }
}

/** Ranks made from a part of the roll would start again at 1, and put latecomers level with the best. */
function unlessAllAreRanked(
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

/** Lets other counsellings' commands in between the steps. */
async function withPauses<T>(steps: Generator<void, T>, onPause: (done: number) => void): Promise<T> {
  for (let done = 0; ; done++) {
    const step = steps.next();
    if (step.done) return step.value;
    if (done % STEPS_BETWEEN_PAUSES > 0) continue;
    onPause(done);
    await setImmediate();
  }
}
