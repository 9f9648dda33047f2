import { openTokens } from '@avantan/access';
import { connect, databaseTime, migrate } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { createApp, listen } from '@avantan/http';
import { openKafka } from '@avantan/kafka';
import { Projections } from '@avantan/projections';
import { runService, setting } from '@avantan/service';
import { guardRoutes } from './access/guard-routes';
import { ApplicationsClient } from './applications-client';
import { compressAnswers } from './compress-answers';
import { corsOptions } from './cors';
import { followLog } from './follow-log';
import { GatewayModule } from './gateway.module';
import { StorableTextPipe } from './graphql/storable-text.pipe';
import { Traffic } from './limits/traffic';

await runService(async () => {
  const cors = corsOptions();
  const traffic = new Traffic();
  const applications = new ApplicationsClient(setting('AVANTAN_APPLICATIONS_URL').split(','), traffic.most * 0.75);
  const kafka = openKafka();
  const db = connect(setting('DATABASE_URL'));
  await migrate(db);
  const { tokens, stopWatching } = await openTokens(db);
  const projections = new Projections(db);
  const store = new EventStore(db);

  const app = await createApp(GatewayModule.with({ tokens, store, projections, applications, traffic }));
  const server = app.getHttpAdapter().getInstance();
  guardRoutes(server, tokens, store);
  if (cors) app.enableCors(cors);
  compressAnswers(server);
  traffic.watch(server);
  app.useGlobalPipes(new StorableTextPipe());
  // An upload is passed on as it arrives, unread.
  server.addContentTypeParser('multipart/form-data', (_request, _body, done) => done(null));
  const url = await listen(app, 4000);

  const stopFollowing = followLog(db, projections, kafka);
  return {
    url,
    needs: { postgres: () => databaseTime(db), applications: () => applications.checkHealth() },
    uses: { kafka: kafka && (() => kafka.check()) },
    async stop() {
      await app.close();
      await Promise.all([stopFollowing(), stopWatching()]);
      await Promise.all([applications.close(), kafka?.close(), db.destroy()]);
    },
  };
});
