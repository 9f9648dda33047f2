import type { AcceptedImport, ApplicationChange, ImportReply, Roll } from '@avantan/counselling';
import { streamsSince } from '@avantan/event-log';
import { type Actor, giveWay, readRollOf, type Writer } from '@avantan/event-store';
import type { OnProgress } from './with-progress';

export type Counts = Omit<ImportReply, 'warnings'>;

interface Storing {
  readonly actor: Actor;
  /** Of the log, from before the decision's roll was read. */
  readonly position: number;
  /** Those who were on the roll before. */
  readonly enrolled: ReadonlySet<string>;
  /** Decides again for these applicants alone, on their applications as they now stand. */
  readonly decideFor: (applicants: ReadonlySet<string>, roll: Roll) => Promise<AcceptedImport>;
  readonly report: OnProgress;
}

/**
 * Writes what was decided while applicants go on saving, and locks them out only at the end. Whoever has acted since the
 * import began is left until then, and decided afresh. So the import takes effect at one instant, after all their acts.
 */
export async function storeImport(writer: Writer, decision: AcceptedImport, storing: Storing): Promise<Counts> {
  const { actor, position, enrolled, decideFor, report } = storing;
  const [{ trx, recorded }, inBulk] = [writer, { actor, isInBulk: true } as const];
  const leftOut = await streamsSince(trx, recorded.id, position);
  const early = decision.changes.filter(({ applicant }) => !leftOut.has(applicant));
  const isEnrolled = ({ applicant }: ApplicationChange): boolean => enrolled.has(applicant);

  await writer.appendDeadlines();
  for (const event of decision.events) await writer.append(event, inBulk);
  // Newcomers cannot act yet. The others go last, so that they are in nobody's way for longer than they must be.
  const inOrder = [...early.filter((change) => !isEnrolled(change)), ...early.filter(isEnrolled)];
  await writer.appendChanges(inOrder, inBulk, {
    async onPause(written) {
      report('STORING', written, early.length);
      if (!writer.isAlone) await giveWay(trx);
    },
  });

  // None of these has an early change: the store would have refused one of the two events.
  await writer.lockOut();
  const active = await streamsSince(trx, recorded.id, position);
  const roll = await readRollOf(trx, recorded.id, [...active]);
  const late = active.size > 0 ? (await decideFor(active, roll)).changes : [];
  await writer.appendChanges(late, inBulk);

  const counts = countsOf({ events: decision.events, changes: [...early, ...late] });
  if (counts.seatsChanged || early.length + late.length > 0)
    await writer.append({ type: 'FilesImported', ...counts }, { actor });
  return counts;
}

export function countsOf({ events, changes }: Pick<AcceptedImport, 'events' | 'changes'>): Counts {
  const count = (type: string): number => changes.filter(({ event }) => event.type === type).length;
  return {
    seatsChanged: events.length > 0,
    enrolled: count('Enrolled'),
    corrected: count('RollCorrected'),
    listsReplaced: count('ChoicesSubmitted'),
  };
}
