import type { Database } from '@avantan/database';
import type { KafkaClient } from '@avantan/kafka';
import type { EventLog } from './event-log';
import { KafkaLog } from './kafka-log';
import { PostgresLog } from './postgres-log';

/** The one difference in the log between a single machine and a cluster. */
export function openLog(db: Database, kafka: KafkaClient | undefined): EventLog {
  return kafka ? new KafkaLog(db, kafka) : new PostgresLog(db);
}
