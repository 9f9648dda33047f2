import type { Attempt } from '@avantan/counselling';
import { connect } from '@avantan/database';
import { openLog } from '@avantan/event-log';
import { openKafka } from '@avantan/kafka';
import { setting } from '@avantan/service';
import { allocateAttempt } from './allocate-attempt';
import { Replayer } from './replayer';
import type { Following } from './whom-to-follow';

export function openAllocation(): (task: Attempt | Following) => Promise<void> {
  const db = connect(setting('DATABASE_URL'), 2);
  const replayer = new Replayer(openLog(db, openKafka()));
  return (task) =>
    'follow' in task ? replayer.follow(task.follow, task.version) : allocateAttempt(db, replayer, task);
}
