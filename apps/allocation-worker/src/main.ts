import { connect, migrate } from '@avantan/database';
import { storeResult } from '@avantan/event-store';
import { JobQueues } from '@avantan/job-queue';
import { runService, setting } from '@avantan/service';

await runService(async () => {
  const db = connect(setting('DATABASE_URL'), 2);
  await migrate(db);
  const queues = new JobQueues(setting('DATABASE_URL'));
  await queues.ready();

  const stopAllocating = queues.onAllocation(new URL('allocation-processor.js', import.meta.url), {
    onDone: ({ counselling }) => queues.wakeNow(counselling),
    async onCrashed(attempt, cause) {
      await storeResult(db, attempt, {
        failure: `The allocation's process ended, perhaps for lack of memory. ${cause}`,
      });
      await queues.wakeNow(attempt.counselling);
    },
  });
  return {
    async stop() {
      await stopAllocating();
      await queues.close();
      await db.destroy();
    },
  };
});
