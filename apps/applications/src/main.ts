import { setFlagsFromString } from 'node:v8';
import { openTokens } from '@avantan/access';
import { checkWritable, connect, migrate, warnOfDurability } from '@avantan/database';
import { openLog } from '@avantan/event-log';
import { EventStore } from '@avantan/event-store';
import { BODY_LIMIT, createApp, listen } from '@avantan/http';
import { JobQueues } from '@avantan/job-queue';
import { openKafka } from '@avantan/kafka';
import { openNotary } from '@avantan/notary';
import { runService, setting } from '@avantan/service';
import multipart from '@fastify/multipart';
import { ApplicationsModule } from './applications.module';
import { watchStore } from './metrics';
import { largestFile } from './receive-files';
import { Relay } from './relay';
import { RoundKeeper } from './round-keeper';
import { sendSignsOfWork } from './signs-of-work';
import { watchHistory } from './watch-history';

// Left to itself, V8 lets garbage grow to three times what is in use, and a national import has half a gigabyte in use.
setFlagsFromString('--heap-growing-percent=75');

await runService(async () => {
  const kafka = openKafka();
  const db = connect(setting('DATABASE_URL'));
  await migrate(db);
  await warnOfDurability(db);
  const { tokens, revocations, stopWatching } = await openTokens(db);
  const notary = await openNotary(db);
  const store = new EventStore(db, notary.statements.bind(notary));
  const log = openLog(db, kafka);
  const relay = new Relay(db, log);
  const queues = await JobQueues.open(setting('DATABASE_URL'), process.env.REDIS_URL);
  watchStore(store, log);

  // A command is longer as JSON than it was in GraphQL.
  const app = await createApp(ApplicationsModule.with({ tokens, notary, store, queues, relay }), 2 * BODY_LIMIT);
  await app.register(multipart, { limits: { fileSize: largestFile() } });
  sendSignsOfWork(app.getHttpAdapter().getInstance(), () => checkWritable(db));
  const url = await listen(app, 4001);
  const stops = [app.get(RoundKeeper).start(), relay.start(), stopWatching, watchHistory(store)];
  return {
    url,
    needs: { postgres: () => checkWritable(db), revocations: () => revocations.check() },
    uses: { kafka: kafka && (() => kafka.check()), queue: () => queues.check() },
    async stop() {
      await app.close();
      await Promise.all(stops.map((stop) => stop()));
      await Promise.all([queues.close(), kafka?.close(), db.destroy()]);
    },
  };
});
