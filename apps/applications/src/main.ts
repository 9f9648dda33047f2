import { Tokens } from '@avantan/access';
import { connect, migrate } from '@avantan/database';
import { PostgresLog } from '@avantan/event-log';
import { EventStore } from '@avantan/event-store';
import { createApp, listen } from '@avantan/http';
import { JobQueues } from '@avantan/job-queue';
import { runService, setting } from '@avantan/service';
import multipart from '@fastify/multipart';
import { ApplicationsModule } from './applications.module';
import { LARGEST_FILE } from './receive-files';
import { Relay } from './relay';
import { RoundKeeper } from './round-keeper';

await runService(async () => {
  const tokens = new Tokens(setting('AVANTAN_TOKEN_KEY'));
  const db = connect(setting('DATABASE_URL'));
  await migrate(db);
  const queues = new JobQueues(setting('DATABASE_URL'));
  await queues.ready();

  const relay = new Relay(db, new PostgresLog(db));
  const app = await createApp(ApplicationsModule.with({ tokens, store: new EventStore(db), queues, relay }));
  await app.register(multipart, { limits: { fileSize: LARGEST_FILE } });
  const url = await listen(app);
  const stops = [app.get(RoundKeeper).start(), relay.start()];
  return {
    url,
    async stop() {
      await app.close();
      for (const stop of stops) await stop();
      await queues.close();
      await db.destroy();
    },
  };
});
