import { Tokens } from '@avantan/access';
import { connect, migrate } from '@avantan/database';
import { counsellingIds, EventStore } from '@avantan/event-store';
import { createApp, listen } from '@avantan/http';
import { Projections } from '@avantan/projections';
import { eachInTurn, repeat, runService, setting } from '@avantan/service';
import { ApplicationsClient } from './applications-client';
import { GatewayModule } from './gateway.module';
import { StorableTextPipe } from './storable-text.pipe';

const PROJECTION_PAUSE = 500;

await runService(async () => {
  const tokens = new Tokens(setting('AVANTAN_TOKEN_KEY'));
  const db = connect(setting('DATABASE_URL'));
  await migrate(db);
  const projections = new Projections(db);
  const applications = new ApplicationsClient(setting('AVANTAN_APPLICATIONS_URL'));

  const app = await createApp(GatewayModule.with({ tokens, store: new EventStore(db), projections, applications }));
  app.useGlobalPipes(new StorableTextPipe());
  // An upload is passed on as it arrives, unread.
  app
    .getHttpAdapter()
    .getInstance()
    .addContentTypeParser('multipart/form-data', (_request, _body, done) => done(null));
  const url = await listen(app);

  const stopProjecting = repeat('projecting', PROJECTION_PAUSE, async () =>
    eachInTurn(await counsellingIds(db), projections.catchUp),
  );
  return {
    url,
    async stop() {
      await app.close();
      await stopProjecting();
      await applications.close();
      await db.destroy();
    },
  };
});
