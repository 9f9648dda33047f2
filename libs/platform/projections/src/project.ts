import { type Database, lock, transact } from '@avantan/database';
import { extendLog, logExtent, logPosition, readLog } from '@avantan/event-log';
import { readCheckpoint, writeCheckpoint } from './checkpoint';
import { PROJECTED_TYPES, Projection } from './projection';

const TABLES = [
  'checkpoints',
  'projected_results',
  'allotments',
  'seat_statuses',
  'lost_seats',
  'granted_seats',
  'allotment_events',
] as const;

/** Applies all that is committed and not yet projected, in one transaction, so that no reader sees half a round. */
export async function project(db: Database, counselling: string): Promise<void> {
  const upTo = await extendLog(db, counselling);
  if ((await readCheckpoint(db, counselling)).position >= upTo) return;
  await transact(db, async (trx) => {
    await lock(trx, 'projection', counselling);
    await applyLog(trx, counselling);
  });
}

/** Readers see the old rows until the new ones are complete. Ids and cursors of the feed come out the same. */
export async function rebuildProjections(db: Database, counselling: string): Promise<void> {
  await extendLog(db, counselling);
  await transact(db, async (trx) => {
    await forgetProjections(trx, counselling);
    await applyLog(trx, counselling);
  });
}

/** The next read makes them again. */
export async function forgetProjections(trx: Database, counselling: string): Promise<void> {
  await lock(trx, 'projection', counselling);
  for (const table of TABLES) await trx.deleteFrom(table).where('counselling', '=', counselling).execute();
}

/** How many committed events the projections have not seen. */
export async function projectionLag(db: Database, counselling: string): Promise<number> {
  const projected = (await readCheckpoint(db, counselling)).position;
  const { position, waiting } = await logExtent(db, counselling);
  return position + waiting - projected;
}

/** The log's end is read here, since one from before the transaction could be of a history that has since been rewound. */
async function applyLog(trx: Database, counselling: string): Promise<void> {
  const upTo = await logPosition(trx, counselling);
  const checkpoint = await readCheckpoint(trx, counselling);
  if (checkpoint.position >= upTo) return;
  const projection = new Projection(trx, counselling, checkpoint);
  for await (const page of readLog(trx, { counselling, after: checkpoint.position, upTo, types: PROJECTED_TYPES })) {
    await projection.applyAll(page);
  }
  await writeCheckpoint(trx, counselling, { ...checkpoint, position: upTo });
}
