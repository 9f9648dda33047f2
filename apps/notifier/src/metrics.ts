import type { Database } from '@avantan/database';
import { gauge } from '@avantan/service';
import { sql } from 'kysely';
import { Counter } from 'prom-client';

export const tries = new Counter({
  name: 'avantan_messages_total',
  help: 'Turns that messages had, by the state in which each was left.',
  labelNames: ['channel', 'kind', 'state'],
});

export function watchOutbox(db: Database): void {
  gauge('avantan_messages_waiting', 'Notices that are yet to be sent, in listed counsellings.', ['channel'], async () =>
    (await waiting(db)).map(({ channel, count }) => [{ channel }, count]),
  );
  gauge('avantan_messages_overdue_seconds', 'How long the first of them has been due.', ['channel'], async () =>
    (await waiting(db)).map(({ channel, overdue }) => [{ channel }, overdue]),
  );
}

async function waiting(db: Database): Promise<{ channel: string; count: number; overdue: number }[]> {
  const { rows } = await sql<{ channel: string; count: number; overdue: number }>`
    select channel, count(*)::integer, greatest(0, extract(epoch from now() - min(due_at)))::float as overdue
    from messages left join profiles using (counselling)
    where state = 'WAITING' and kind <> 'CODE' and listed is not false group by channel
  `.execute(db);
  return rows;
}
