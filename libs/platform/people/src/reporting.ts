import type { Database, Tables } from '@avantan/database';

/** Where and when a holder is to report, and what she must bring. */
export type Reporting = Omit<Tables['reporting'], 'counselling' | 'institute'>;

const ALL_INSTITUTES = '';

/** Each is the institute's own, or else the counselling's. */
export async function readReporting(db: Database, counselling: string, institute = ALL_INSTITUTES): Promise<Reporting> {
  const rows = await db
    .selectFrom('reporting')
    .selectAll()
    .where('counselling', '=', counselling)
    .where('institute', 'in', [institute, ALL_INSTITUTES])
    .orderBy('institute', 'desc')
    .execute();
  const nearest = (part: keyof Reporting): string | null => rows.find((row) => row[part] !== null)?.[part] ?? null;
  return { place: nearest('place'), hours: nearest('hours'), bring: nearest('bring') };
}

/** What is left out stays, and a null removes. */
export async function changeReporting(
  db: Database,
  counselling: string,
  institute = ALL_INSTITUTES,
  changes: Partial<Reporting>,
): Promise<void> {
  await db
    .insertInto('reporting')
    .values({ counselling, institute, ...changes })
    .onConflict((conflict) => conflict.columns(['counselling', 'institute']).doUpdateSet({ institute, ...changes }))
    .execute();
}
