import { openTokens } from '@avantan/access';
import { checkWritable, connect, DatabaseClock, migrate } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { createApp, listen } from '@avantan/http';
import { openKafka } from '@avantan/kafka';
import { openNotary } from '@avantan/notary';
import { Projections } from '@avantan/projections';
import { repeat, runService, setting } from '@avantan/service';
import { guardRoutes } from './access/guard-routes';
import { ApplicationsClient } from './applications-client';
import { compressAnswers } from './compress-answers';
import { corsOptions } from './cors';
import { followLog } from './follow-log';
import { Copies } from './forwarding/copies';
import { GatewayModule } from './gateway.module';
import { StorableTextPipe } from './graphql/storable-text.pipe';
import { Traffic } from './limits/traffic';

await runService(async () => {
  const cors = corsOptions();
  const traffic = new Traffic();
  const copies = new Copies(setting('AVANTAN_APPLICATIONS_URL').split(','));
  const kafka = openKafka();
  const db = connect(setting('DATABASE_URL'));
  await migrate(db);
  const clock = new DatabaseClock(db);
  await clock.set();
  const applications = new ApplicationsClient(copies, clock, traffic.most * 0.75);
  const { tokens, revocations, stopWatching } = await openTokens(db);
  const notary = await openNotary(db);
  const projections = new Projections(db);
  const store = new EventStore(db);

  const app = await createApp(GatewayModule.with({ tokens, notary, store, projections, applications, traffic }));
  const server = app.getHttpAdapter().getInstance();
  guardRoutes(server, tokens, store);
  if (cors) app.enableCors(cors);
  compressAnswers(server);
  traffic.watch(server);
  app.useGlobalPipes(new StorableTextPipe());
  // An upload is passed on as it arrives, unread.
  server.addContentTypeParser('multipart/form-data', (_request, _body, done) => done(null));
  const url = await listen(app, 4000);

  const stopSetting = repeat("reading the database's clock", 1000, () => clock.set());
  const stops = [followLog(db, projections, kafka), copies.watch(), stopSetting, stopWatching];
  return {
    url,
    needs: {
      postgres: () => checkWritable(db),
      revocations: () => revocations.check(),
      applications: () => applications.checkHealth(),
    },
    uses: { kafka: kafka && (() => kafka.check()) },
    async stop() {
      await app.close();
      await Promise.all(stops.map((stop) => stop()));
      await Promise.all([kafka?.close(), db.destroy()]);
    },
  };
});
