import type { Attempt } from '@avantan/counselling';
import { connect } from '@avantan/database';
import { openLog } from '@avantan/event-log';
import { openKafka } from '@avantan/kafka';
import { setting } from '@avantan/service';
import { allocateAttempt } from './allocate-attempt';
import { Replayer } from './replayer';

// BullMQ runs this module in a process of its own. It stores nothing until the end, so it can stop at any moment.
const exit = (): never => process.exit();
process.on('disconnect', exit).on('SIGTERM', exit);

const db = connect(setting('DATABASE_URL'), 2);
const replayer = new Replayer(openLog(db, openKafka()));

export default function processor(job: { readonly data: Attempt }): Promise<void> {
  return allocateAttempt(db, replayer, job.data);
}
