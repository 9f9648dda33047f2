import type { Attempt } from '@avantan/counselling';
import { connect } from '@avantan/database';
import { openLog } from '@avantan/event-log';
import { openKafka } from '@avantan/kafka';
import { setting } from '@avantan/service';
import { allocateAttempt } from './allocate-attempt';
import { Replayer } from './replayer';

export function openAllocation(): (attempt: Attempt) => Promise<void> {
  const db = connect(setting('DATABASE_URL'), 2);
  const replayer = new Replayer(openLog(db, openKafka()));
  return (attempt) => allocateAttempt(db, replayer, attempt);
}
