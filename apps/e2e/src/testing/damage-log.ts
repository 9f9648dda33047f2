import { extendLog } from '@avantan/event-log';
import { sql } from 'kysely';
import type { Deployment } from './deployment';

export async function damagePostgresLog(deployment: Deployment, counselling: string) {
  await deployment.withDatabase((db) => extendLog(db, counselling));
  const shift = (by: number) =>
    deployment.withDatabase((db) =>
      sql`update log set version = version + ${by} where counselling = ${counselling} and stream = 'b' and version > 1`.execute(
        db,
      ),
    );
  await shift(100);
  return () => shift(-100);
}
