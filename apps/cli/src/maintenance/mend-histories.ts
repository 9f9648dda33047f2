import type { Round } from '@avantan/counselling';
import { type Database, lock } from '@avantan/database';
import { renumberLog } from '@avantan/event-log';
import { findGaps, type Mended, mendStreams } from '@avantan/event-store';
import { quote } from '@avantan/market';
import { forgetProjections } from '@avantan/projections';
import { refill } from './repairs';
import { withDatabase } from './with-database';

export async function mend(data: string, checkOnly: boolean): Promise<void> {
  const shipped = await withDatabase(data, async (db) => {
    const ids = [...new Set((await findGaps(db)).map(({ counselling }) => counselling))];
    if (ids.length === 0) console.log('No history has a gap.');
    for (const id of ids) console.log(reportOf(id, await mendOne(db, id, checkOnly)).join('\n'));
    if (checkOnly && ids.length > 0) console.log('That is what would be done. Nothing was changed.');
    const shipments = await db.selectFrom('shipments').select('counselling').execute();
    return checkOnly ? [] : ids.filter((id) => shipments.some(({ counselling }) => counselling === id));
  });
  for (const id of shipped) {
    if (process.env.KAFKA_BROKERS) await refill(data, id);
    else console.log(`Kafka still has the old history. Set KAFKA_BROKERS, and run: avantan refill --counselling ${id}`);
  }
}

async function mendOne(db: Database, id: string, checkOnly: boolean): Promise<Mended> {
  const trx = await db.startTransaction().execute();
  let isWanted = false;
  try {
    await lock(trx, 'change', id);
    await lock(trx, 'counselling', id);
    const mended = await mendStreams(trx, id);
    await forgetProjections(trx, id);
    await renumberLog(trx, id);
    isWanted = !checkOnly;
    return mended;
  } finally {
    await (isWanted ? trx.commit() : trx.rollback()).execute();
  }
}

function reportOf(id: string, { changes, round }: Mended): string[] {
  return [
    `${id}:`,
    ...changes.flatMap(inWords).map((line) => `  ${line}`),
    `  Check its policy, seats and schedule against your own records.${nextFor(round)}`,
  ];
}

function inWords({ stream, version, event }: Mended['changes'][number]): string[] {
  if (stream) return [`Event ${version} of the applicant ${quote(stream)} is lost. Ask her to check her application.`];
  switch (event.type) {
    case 'HistoryMended':
      return [];
    case 'EventLost':
      return [`Event ${version} is lost. Whatever it changed must be done again.`];
    case 'EventSetAside':
      return [
        `Event ${version}, ${event.event.type} of round ${event.event.round}, rested on a lost one and is set aside.`,
      ];
    case 'CounsellingCreated':
      return ['Its creation is lost, so it has the default policy and its id for a title.'];
    case 'RoundReopened':
      return [
        `Round ${event.round} is open again until ${event.closesAt}, since applicants have acted after its cut-off.`,
      ];
    case 'RoundClosed':
      return [
        `Event ${version} was the cut-off of round ${event.round}, and is put at ${event.at}. ` +
          `If it was closed by hand, its bundle will not match its digest: annul or reopen it.`,
      ];
    default:
      return [`Event ${version} was ${event.type}, and is put back.`];
  }
}

function nextFor(round: Round | undefined): string {
  return round?.state === 'FAILED' ? ` Then retry round ${round.number}.` : '';
}
