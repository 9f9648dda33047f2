import { checkWritable, connect, migrate } from '@avantan/database';
import { counsellingIds, EventStore } from '@avantan/event-store';
import { expireOutside, SignInCodes } from '@avantan/messages';
import { eachInTurn, repeat, runService, setting } from '@avantan/service';
import { ChannelWatch } from './channels/channel-watch';
import { openCouriers } from './channels/open-couriers';
import { watchOutbox } from './metrics';
import { followLog } from './news/follow-log';
import { remind } from './news/reminders';
import { Sender } from './sending/sender';
import { readSettings } from './settings';
import { Composer } from './wording/composer';

/** For each channel, how many codes are sent at once, beside the notices. */
const CODES_AT_ONCE = 4;

await runService(async () => {
  const settings = readSettings(process.env);
  const secret = setting('AVANTAN_TOKEN_KEY');
  const db = connect(setting('DATABASE_URL'), 8);
  await migrate(db);
  const [store, codes] = [new EventStore(db), new SignInCodes(db, secret)];
  const couriers = openCouriers(settings, settings.atOnce + CODES_AT_ONCE);
  const watches = couriers.map((courier) => new ChannelWatch(db, courier));
  const composer = new Composer(store, codes, settings.publicUrl);
  const news = { ...settings, channels: couriers.map(({ channel }) => channel) };
  const forEach = (work: (id: string) => Promise<void>) => async () => eachInTurn(await counsellingIds(db), work);

  await Promise.all(watches.map((watch) => watch.report()));
  watchOutbox(db);
  const stops = [
    repeat(
      'following the log',
      500,
      forEach((id) => followLog(db, id, news)),
    ),
    repeat(
      'looking for deadlines',
      2000,
      forEach((id) => remind(store, id, news.channels)),
    ),
    repeat('forgetting old codes', 20_000, () => codes.forgetOld()),
    repeat('expiring notices', 20_000, () => expireOutside(db, news.channels)),
    ...watches.flatMap((watch) => [
      ...watch.start(),
      new Sender(db, watch, composer, 'codes', CODES_AT_ONCE).start(),
      new Sender(db, watch, composer, 'notices', settings.atOnce).start(),
    ]),
  ];
  return {
    needs: { postgres: () => checkWritable(db) },
    uses: Object.fromEntries(watches.map((watch) => [watch.courier.name, () => watch.check()])),
    async stop() {
      await Promise.all(stops.map((stop) => stop()));
      for (const courier of couriers) courier.close?.();
      await db.destroy();
    },
  };
});
