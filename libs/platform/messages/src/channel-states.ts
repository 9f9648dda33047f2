import type { Channel, Database } from '@avantan/database';
import { sql } from 'kysely';

/** What a notifier last said of a channel. */
export interface ChannelState {
  readonly channel: Channel;
  readonly seenAt: Date;
  /** Whether that was in the last 20 seconds. */
  readonly isRunning: boolean;
  readonly fault: string | null;
  readonly isDemo: boolean;
}

export async function reportChannel(
  db: Database,
  { channel, fault, isDemo }: Pick<ChannelState, 'channel' | 'fault' | 'isDemo'>,
): Promise<void> {
  const state = { seen_at: sql<Date>`now()`, fault, is_demo: isDemo };
  await db
    .insertInto('message_channels')
    .values({ channel, first_seen_at: sql<Date>`now()`, ...state })
    .onConflict((conflict) => conflict.column('channel').doUpdateSet(state))
    .execute();
}

/** Those that the last notifier to run had. One that was taken out of its settings is left out. */
export function readChannels(db: Database): Promise<ChannelState[]> {
  return db
    .selectFrom('message_channels')
    .select(['channel', 'seen_at as seenAt', 'fault', 'is_demo as isDemo'])
    .select(sql<boolean>`seen_at > now() - interval '20 seconds'`.as('isRunning'))
    .where('seen_at', '>', sql<Date>`(select max(seen_at) from message_channels) - interval '20 seconds'`)
    .orderBy('channel')
    .execute();
}

export function canDeliver({ isRunning, fault }: ChannelState): boolean {
  return isRunning && fault === null;
}
