import { testDatabase } from '@avantan/harness';
import { sql } from 'kysely';
import { forgetImportProgress, noteImportProgress, readImportProgress } from './import-progress';

const database = testDatabase();

it("gives an import's last note, until it is forgotten or grows old", async () => {
  const { db } = database;
  for (const id of ['ended', 'died', 'running']) await noteImportProgress(db, id, { stage: 'READING', done: 0 });
  await noteImportProgress(db, 'running', { stage: 'STORING', done: 0.5 });
  await forgetImportProgress(db, 'ended');
  await sql`update import_progress set noted_at = noted_at - interval '1 minute' where counselling = 'died'`.execute(
    db,
  );

  expect(await Promise.all(['ended', 'died', 'running'].map((id) => readImportProgress(db, id)))).toEqual([
    undefined,
    undefined,
    { stage: 'STORING', done: 0.5 },
  ]);
});
