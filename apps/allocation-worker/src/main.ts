import { checkWritable, connect, migrate } from '@avantan/database';
import { closingIdOf, EventStore, noteFailedTry, storeResultOf } from '@avantan/event-store';
import { JobQueues } from '@avantan/job-queue';
import { openKafka } from '@avantan/kafka';
import { runService, setting } from '@avantan/service';
import { Histogram } from 'prom-client';
import { whomToFollow } from './whom-to-follow';

const allocationSeconds = new Histogram({
  name: 'avantan_allocation_seconds',
  help: 'Allocation jobs that ran to their end: replay, allocation and storing.',
  buckets: [1, 2, 5, 10, 30, 60, 120, 300],
});

await runService(async () => {
  const kafka = openKafka();
  const db = connect(setting('DATABASE_URL'), 2);
  await migrate(db);
  const store = new EventStore(db);
  const queues = await JobQueues.open(setting('DATABASE_URL'), process.env.REDIS_URL);

  const stopAllocating = queues.onAllocation(new URL('allocation-processor.js', import.meta.url), {
    preparation: () => whomToFollow(store),
    onDone({ counselling }, seconds) {
      allocationSeconds.observe(seconds);
      return queues.wakeNow(counselling);
    },
    onFailed: (attempt, error) => noteFailedTry(db, attempt, error),
    async onCrashed(attempt, failure) {
      const closingId = await closingIdOf(db, attempt);
      if (closingId) await storeResultOf(db, closingId, attempt, { failure });
      await queues.wakeNow(attempt.counselling);
    },
  });
  return {
    needs: { postgres: () => checkWritable(db), kafka: kafka && (() => kafka.check()), queue: () => queues.check() },
    async stop() {
      await stopAllocating();
      await Promise.all([queues.close(), kafka?.close(), db.destroy()]);
    },
  };
});
